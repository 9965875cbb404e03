import {BaseCommand, Flags, type Session, shape} from '@actions-cli/core'

export default class Mcp extends BaseCommand<typeof Mcp> {
  static summary = 'Serve the commands as MCP tools over stdio.'
  static description =
    "Every tool uses this process's key and config, under the same policy. No tool can choose or change the config, read a file or install a plugin."
  static examples = ['<%= config.bin %> mcp', '<%= config.bin %> mcp --tools compact --read-only']
  static flags = {
    'read-only': Flags.boolean({summary: 'Offer no tool that can move funds.'}),
    tools: Flags.option({options: ['full', 'compact'] as const})({
      summary: 'A tool for each command (default), or a few that cover them all, with brief results.',
    }),
  }
  static output = 'text' as const
  static timeoutSeconds = 0
  static result = shape.text()

  async execute(session: Session): Promise<string> {
    const {serve} = await import('../services/server.js')
    const {config, 'read-only': readOnly, tools} = this.flags
    await serve(session, {compact: tools === 'compact', config, readOnly})
    return ''
  }
}
