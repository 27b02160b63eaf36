import type { Scalar } from 'yaml'
import type { JsonObject } from '../json/objects'
import type { Entry, TextNode } from '../text/tree'

export interface YamlNode extends TextNode {
  style: Scalar.Type | 'block' | 'flow' | 'alias'
  /** The end of the colon, dash or anchor that comes before the value. */
  head: number
  /** A map's `<<` entry. */
  merge?: Entry<YamlNode>
}

export interface AliasUse {
  start: number
  name: string
  target: YamlNode
}

export interface YamlTree {
  text: string
  root?: YamlNode
  aliases: AliasUse[]
  warnings: string[]
}

/** The keys that a map gets through `<<`. The first map that has a key gives its value. */
export function inheritedBy({ merge }: YamlNode): JsonObject {
  const maps = merge ? ([merge.value.data].flat() as JsonObject[]) : []
  return maps.reduce((first, next) => ({ ...first, ...next, ...first }), {})
}
