export function download(name: string, text: string): void {
  const link = document.createElement('a')
  link.download = name
  // With a type of text, some browsers add their own extension to the name.
  link.href = URL.createObjectURL(
    new Blob([text], { type: 'application/octet-stream' }),
  )
  link.click()
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
