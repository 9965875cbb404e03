import type {Tool as Listing} from '@modelcontextprotocol/sdk/types.js'
import type {Parameter, Tool} from './tools.js'

export type Given = Record<string, unknown>

/** One way of presenting the commands to a client. */
export interface Offer {
  tools: Tool[]
  listings: Listing[]
  /** The command that a call means, and its arguments. Undefined for a name that is not listed. */
  resolve(name: string, given: Given): {tool: Tool; given: Given} | undefined
  /** The reverse of `resolve`. */
  callOf(tool: Tool, given: Given): {name: string; given: Given}
}

export function annotations(writes: boolean): Listing['annotations'] {
  return {readOnlyHint: !writes, destructiveHint: writes, idempotentHint: !writes, openWorldHint: true}
}

export function schemaOf({declared, kind}: Parameter): object {
  const description = declared.summary ?? declared.description
  const text = {type: 'string', enum: declared.options}
  if (kind === 'data') return {type: 'array', items: {type: 'object'}, description: 'The list itself.'}
  if (kind === 'steps') {
    const example = 'Writes in order, each a command line such as "lend open --market <name> --amount previous".'
    return {type: 'array', items: text, description: example}
  }
  if (kind === 'texts') return {type: 'array', items: text, description}
  return {...(kind === 'text' ? text : {type: 'boolean'}), description}
}

function nameOf({id}: Tool): string {
  return id.replaceAll(/[ -]/g, '_')
}

function listingOf(tool: Tool): Listing {
  const {command, id, parameters, writes} = tool
  return {
    name: nameOf(tool),
    title: id,
    description: [command.summary, command.description].filter(Boolean).join(' '),
    inputSchema: {
      type: 'object',
      properties: Object.fromEntries(parameters.map((parameter) => [parameter.name, schemaOf(parameter)])),
      required: parameters.filter(({declared}) => declared.required).map(({name}) => name),
      additionalProperties: false,
    },
    annotations: annotations(writes),
  }
}

/** A tool for each command. */
export function fullOffer(tools: Tool[]): Offer {
  return {
    callOf: (tool, given) => ({given, name: nameOf(tool)}),
    listings: tools.map(listingOf).sort((a, b) => (a.name < b.name ? -1 : 1)),
    resolve(name, given) {
      const tool = tools.find((candidate) => nameOf(candidate) === name)
      return tool && {given, tool}
    },
    tools,
  }
}
