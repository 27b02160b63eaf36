/** What ElTreeSelect exposes. */
export interface TreeSelectHandle {
  filter(text: string): void
  focus(): void
  getNode(key: string): { expand(): void; collapse(): void }
}

/** Where any node can be chosen, Element picks on Left and Right and has no key that opens a branch. */
export function onTreeKey(event: KeyboardEvent, tree: TreeSelectHandle): void {
  const item = event.target as HTMLElement
  if (!item.matches('[role=treeitem]')) return
  const node = tree.getNode(item.dataset.key!)
  const [open, close] = item.closest('[dir=rtl]')
    ? ['ArrowLeft', 'ArrowRight']
    : ['ArrowRight', 'ArrowLeft']
  if (event.key === open) node.expand()
  else if (event.key === close) node.collapse()
  else if (event.key === 'Enter' || event.key === ' ') item.click()
  // The popup stands at the end of the page, so Tab moves on from the input.
  else if (event.key === 'Tab') return tree.focus()
  else return
  event.preventDefault()
  event.stopPropagation()
}
