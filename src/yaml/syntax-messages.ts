import type { ErrorCode, YAMLError } from 'yaml'

const MESSAGES: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: 'YAML must be indented with spaces, not tabs',
  BLOCK_AS_IMPLICIT_KEY:
    'a key stands inside a value. Check the indentation, or put a text that holds “: ” in quotes',
  MULTILINE_IMPLICIT_KEY:
    'a key runs over more than one line. Check the indentation, and that a colon and a space follow it',
  BAD_DQ_ESCAPE: 'a backslash in double quotes must be written \\\\',
  RESOURCE_EXHAUSTION: 'the YAML is nested too deeply',
}

export function syntaxMessage({ code, message }: YAMLError): string {
  if (message.startsWith('Implicit map keys need'))
    return 'a colon and a space must follow the key'
  return MESSAGES[code] ?? message[0].toLowerCase() + message.slice(1)
}
