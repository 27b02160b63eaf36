export const canCompile = () => false
