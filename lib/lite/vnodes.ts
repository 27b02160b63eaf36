import {
  createVNode as vueCreateVNode,
  h as vueH,
  hasInjectionContext,
  inject,
} from 'vue'
import { FIELD_CONTEXT } from '../context'
import { isObject } from '../core/json'

type Create = (type: unknown, props?: unknown, ...rest: unknown[]) => unknown

const isLive = (): boolean =>
  !hasInjectionContext() ||
  inject(FIELD_CONTEXT, undefined)?.form.env.host.isLive.value !== false

/**
 * A strict policy refuses a `style` attribute in a server's HTML, even an empty one, but lets
 * a script set the same styles. So an element gets its style once the form is hydrated.
 */
const stylingLater = <T>(create: T): T =>
  ((...given: Parameters<Create>) => {
    const [type, props] = given
    if (
      typeof type === 'string' &&
      isObject(props) &&
      'style' in props &&
      !isLive()
    ) {
      const { style, ...others } = props
      given[1] = others
    }
    return (create as Create)(...given)
  }) as T

export const h: typeof vueH = stylingLater(vueH)
export const createVNode: typeof vueCreateVNode = stylingLater(vueCreateVNode)
