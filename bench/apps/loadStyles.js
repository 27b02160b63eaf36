export function loadStyles(href) {
  const link = document.createElement('link')
  document.head.append(Object.assign(link, { rel: 'stylesheet', href }))
  return new Promise((resolve, reject) => {
    link.onload = resolve
    link.onerror = () => reject(new Error(`Could not load ${href}`))
  })
}
