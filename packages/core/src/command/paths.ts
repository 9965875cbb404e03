import * as Flags from '@oclif/core/flags'

const PATH = /(^|[<|-])(file|dir|directory|folder|path)s?($|[>|])/

/** Whether a flag or an argument can name a file: by its name, its `helpValue` such as `<file>`, or its kind. */
export function takesPath(name: string, input: {helpValue?: string | string[]; parse?: unknown}): boolean {
  const isPathKind = input.parse === Flags.file().parse || input.parse === Flags.directory().parse
  return isPathKind || PATH.test(name) || PATH.test(String(input.helpValue ?? ''))
}
