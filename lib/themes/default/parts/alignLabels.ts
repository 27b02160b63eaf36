/** Keeps `--vsf-widest-label` on a form at the width of its widest label. Gives a function that stops. */
export function alignLabels(form: HTMLElement): () => void {
  const setWidth = (width: string) =>
    form.style.setProperty('--vsf-widest-label', width)
  let frame = 0

  function measure(): void {
    setWidth('max-content')
    let widest = 0
    for (const label of form.querySelectorAll<HTMLElement>(
      '.vsf-aligned>.vsf-label',
    ))
      widest = Math.max(widest, label.offsetWidth)
    // `offsetWidth` is rounded, and a long title must leave room for the controls.
    setWidth(`min(${widest + 1}px,50%)`)
  }

  function measureSoon(): void {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(measure)
  }

  const resizes = new ResizeObserver(measureSoon)
  const changes = new MutationObserver(measureSoon)
  resizes.observe(form)
  changes.observe(form, { childList: true, characterData: true, subtree: true })
  document.fonts.addEventListener('loadingdone', measureSoon)
  measure()
  return () => {
    cancelAnimationFrame(frame)
    resizes.disconnect()
    changes.disconnect()
    document.fonts.removeEventListener('loadingdone', measureSoon)
  }
}
