module.exports = {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    ['@babel/preset-typescript', { allowDeclareFields: true }],
  ],
  // With mergeProps, a spread followed by onChange would turn the handler into an array.
  plugins: [['@vue/babel-plugin-jsx', { mergeProps: false }]],
}
