/** The public options take Ajv's own definitions. Code outside this folder names them through here. */
export type { Format, KeywordDefinition, Options as AjvOptions } from 'ajv'
