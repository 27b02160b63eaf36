import type { JsonSchema } from 'vue3-json-schema-form'

const text = (description: string, more = {}) => ({
  type: 'string',
  description,
  ...more,
})
const flag = (description: string, byDefault: boolean) => ({
  type: 'boolean',
  description,
  default: byDefault,
})
const count = (description: string, byDefault: number) => ({
  type: 'integer',
  minimum: 0,
  description,
  default: byDefault,
})
const texts = (description: string) => ({
  type: 'array',
  description,
  items: { type: 'string' },
})

const store = (
  kind: string,
  title: string,
  required: string[],
  properties: object,
) => ({
  title,
  type: 'object',
  required: ['kind', ...required],
  additionalProperties: false,
  properties: { kind: { const: kind }, ...properties },
})

export const backupsSchema: JsonSchema = {
  type: 'object',
  required: ['host', 'jobs'],
  additionalProperties: false,
  properties: {
    host: text('Names this machine in snapshots and reports.', {
      minLength: 1,
    }),
    timezone: text('The zone of every `schedule`, such as `Europe/Oslo`.', {
      default: 'UTC',
    }),
    parallel: count('How many jobs may run at once. `0` means no limit.', 1),
    logLevel: {
      description: 'How much is logged. `debug` lists **every file**.',
      enum: ['error', 'warn', 'info', 'debug'],
      default: 'info',
    },
    stores: {
      type: 'object',
      description: 'Where snapshots go, by a name of your choice.',
      additionalProperties: { $ref: '#/$defs/store' },
    },
    jobs: {
      type: 'array',
      description:
        'What is saved, and when. Jobs that are due together start in this order.',
      items: { $ref: '#/$defs/job' },
    },
    keep: { $ref: '#/$defs/keep' },
    notify: {
      type: 'object',
      description: 'Who hears about a run.',
      additionalProperties: false,
      properties: {
        email: text('Gets a report.', { format: 'email' }),
        webhook: text('Gets the report as JSON, in a `POST`.', {
          format: 'uri',
        }),
        onSuccess: flag('Also reports runs that went well.', false),
      },
    },
    env: {
      type: 'object',
      description: 'Variables for the `before` and `after` scripts.',
      additionalProperties: { type: 'string' },
    },
  },
  $defs: {
    store: {
      oneOf: [
        store('disk', 'Local disk', ['path'], {
          path: text('The folder that holds the snapshots.'),
          mustBeMounted: flag(
            'Fails if the folder is on the system disk.',
            true,
          ),
        }),
        store('sftp', 'SFTP server', ['server', 'user'], {
          server: text('Its host name.', { format: 'hostname' }),
          port: { ...count('Its SSH port.', 22), maximum: 65535 },
          user: text('The account to log in to.'),
          keyFile: text('The path of the private key.'),
        }),
        store('bucket', 'Object storage', ['bucket'], {
          bucket: text('The bucket, which must exist.'),
          prefix: text('Put before the name of each object.'),
          tier: {
            description: '`cold` costs less, and takes hours to read.',
            enum: ['hot', 'cold'],
            default: 'hot',
          },
        }),
      ],
    },
    job: {
      type: 'object',
      required: ['name', 'paths'],
      additionalProperties: false,
      properties: {
        name: text('Lower-case letters, digits and dashes.', {
          pattern: '^[a-z0-9-]+$',
        }),
        paths: texts('The files and folders to save.'),
        exclude: texts('Patterns to leave out. `**` matches any depth.'),
        store: text('One of the names under `stores`. Without it, the first.'),
        schedule: text('`hourly`, `daily`, `weekly` or a cron line.', {
          default: 'daily',
        }),
        compress: {
          description: '`false`, or a level from 1 (fast) to 19 (small).',
          type: ['boolean', 'integer'],
          minimum: 1,
          maximum: 19,
          default: 3,
        },
        before: text('A script to run first. If it fails, so does the job.'),
        after: text('A script to run last, whatever happened.'),
        followLinks: flag('Saves what a symbolic link points to.', false),
        retries: count('Further tries after a failure.', 2),
        keep: { $ref: '#/$defs/keep' },
      },
    },
    keep: {
      type: 'object',
      description:
        'How many snapshots survive pruning. A job’s own `keep` wins.',
      additionalProperties: false,
      properties: {
        daily: count('The last snapshot of so many days.', 7),
        weekly: count('The last snapshot of so many weeks.', 4),
        monthly: count('The last snapshot of so many months.', 0),
      },
    },
  },
}
