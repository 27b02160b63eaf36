import draft4 from 'ajv-draft-04/dist/refs/json-schema-draft-04.json'
import applicator2019 from 'ajv/dist/refs/json-schema-2019-09/meta/applicator.json'
import content2019 from 'ajv/dist/refs/json-schema-2019-09/meta/content.json'
import core2019 from 'ajv/dist/refs/json-schema-2019-09/meta/core.json'
import format2019 from 'ajv/dist/refs/json-schema-2019-09/meta/format.json'
import metaData2019 from 'ajv/dist/refs/json-schema-2019-09/meta/meta-data.json'
import validation2019 from 'ajv/dist/refs/json-schema-2019-09/meta/validation.json'
import draft2019 from 'ajv/dist/refs/json-schema-2019-09/schema.json'
import applicator2020 from 'ajv/dist/refs/json-schema-2020-12/meta/applicator.json'
import content2020 from 'ajv/dist/refs/json-schema-2020-12/meta/content.json'
import core2020 from 'ajv/dist/refs/json-schema-2020-12/meta/core.json'
import formatAnnotation2020 from 'ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json'
import metaData2020 from 'ajv/dist/refs/json-schema-2020-12/meta/meta-data.json'
import unevaluated2020 from 'ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json'
import validation2020 from 'ajv/dist/refs/json-schema-2020-12/meta/validation.json'
import draft2020 from 'ajv/dist/refs/json-schema-2020-12/schema.json'
import draft6 from 'ajv/dist/refs/json-schema-draft-06.json'
import draft7 from 'ajv/dist/refs/json-schema-draft-07.json'

const META_SCHEMAS: { $id?: string; id?: string }[] = [
  draft4,
  draft6,
  draft7,
  draft2019,
  applicator2019,
  content2019,
  core2019,
  format2019,
  metaData2019,
  validation2019,
  draft2020,
  applicator2020,
  content2020,
  core2020,
  formatAnnotation2020,
  metaData2020,
  unevaluated2020,
  validation2020,
]

const bare = (uri = ''): string => uri.replace(/^https?:|#$/g, '')

/** The drafts' own schemas, for a `$ref` to one of them. Few forms need this module. */
export const metaSchemaAt = (uri: string): object | undefined =>
  META_SCHEMAS.find(({ $id, id }) => bare($id ?? id) === bare(uri))
