import type { Demo } from '../demo'
import { backupsSchema } from './backups-schema'

export const backups: Demo = {
  id: 'backups',
  title: 'Backup plan',
  summary:
    'A YAML file in config mode. Change a value, add a setting or move a job: the text changes only there, and keeps its comments.',
  mode: 'config',
  schema: backupsSchema,
  yaml: `# Backups of the studio's file server

host: studio-nas
timezone: Europe/Oslo

stores:
  shelf:
    kind: disk
    path: /mnt/backup # the grey drive
  offsite:
    kind: sftp
    server: vault.example.com
    user: studio

jobs:
  # Small and urgent, so it goes first.
  - name: invoices
    paths: [/srv/dump]
    store: offsite
    schedule: '0 2 * * *' # after closing
    before: |
      mkdir -p /srv/dump
      pg_dump invoices > /srv/dump/all.sql

  # Too large for the uplink.
  - name: photos
    paths:
      - /srv/photos
    exclude: ['**/*.tmp']
    store: shelf
    compress: false # JPEGs do not shrink

keep:
  daily: 14
  monthly: 12 # the accountant asks for a year
`,
}
