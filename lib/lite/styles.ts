/** All of it is in `./style.css`. */
export const css = ''
