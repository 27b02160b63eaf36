export type { Translate, Word } from '../../core/locales/en'
export type * from './frames'
export * from './theme'
export * from './widget'
