import { nextTick, type VNode } from 'vue'

/** Attributes by selector. `undefined` removes one, and a name that starts with a dot is a property. */
export type Marks = Record<string, object>

function apply(root: Element, marks: Marks): void {
  for (const [selector, attributes] of Object.entries(marks))
    for (const element of root.querySelectorAll(selector))
      for (const [name, value] of Object.entries(attributes))
        if (name[0] === '.') Reflect.set(element, name.slice(1), value)
        else if (value === undefined) element.removeAttribute(name)
        else element.setAttribute(name, `${value}`)
}

/** Hooks for an element around an Element component, most of which pass no attributes on to their control. */
export function marking(marks: Marks) {
  const mark = ({ el }: VNode) => apply(el as Element, marks)
  return {
    onVnodeMounted(vnode: VNode): void {
      mark(vnode)
      // Element gives its controls their ids in a second pass.
      void nextTick(() => mark(vnode))
    },
    onVnodeUpdated: mark,
  }
}
