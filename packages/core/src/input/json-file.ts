// The package's main entry is a UMD build whose inner requires cannot be bundled.
import {findNodeAtLocation, parseTree, printParseErrorCode, visit} from 'jsonc-parser/lib/esm/main.js'
import {faultError, type Input, type InputCode, type JsonPath, type Position} from './fault.js'
import {inputName, readTextInput} from './text-file.js'

const MAX_DEPTH = 64
const LENIENT = {allowTrailingComma: true}

const SYNTAX_FIXES: Record<string, string> = {
  CloseBraceExpected: 'Close the object with }.',
  CloseBracketExpected: 'Close the list with ].',
  ColonExpected: 'Put a colon after the key.',
  CommaExpected: 'Put a comma before this entry.',
  EndOfFileExpected: 'Remove what follows the first value.',
  InvalidEscapeCharacter: 'Write a backslash as \\\\.',
  InvalidSymbol: 'Put keys and text, addresses too, in straight double quotes.',
  PropertyNameExpected: 'Write a key here, in double quotes.',
  UnexpectedEndOfComment: 'Close the comment with */.',
  UnexpectedEndOfString: 'Close the text with a double quote on the same line.',
  ValueExpected: 'Write a value here.',
}

export interface JsonInput extends Input {
  /** The decoded file, without its byte-order mark. */
  text: string
}

function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return {line: lines.length, column: lines.at(-1)!.length + 1}
}

/** Where the path's key starts or, when it is missing, the nearest thing that should hold it. */
function offsetOf(text: string, path: JsonPath): number {
  const root = parseTree(text, [], LENIENT)
  for (let length = path.length; root && length >= 0; length--) {
    const node = findNodeAtLocation(root, path.slice(0, length))
    if (node) return node.parent?.type === 'property' ? node.parent.offset : node.offset
  }
  return 0
}

/** A number that a float would not give back digit for digit stays the text that was written. */
function exactNumber(written: string): number | string {
  const number = Number(written)
  return String(number) === written && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : written
}

/** As `readJsonInput`, for text in hand. `file` is what errors call it. */
export function parseJsonInput(text: string, file: string, code: InputCode): JsonInput {
  const root: unknown[] = []
  const open: (Record<string, unknown> | unknown[])[] = [root]
  let key = ''

  function refuse(offset: number, reason: string, problem: string, hint: string, path?: JsonPath): never {
    throw faultError({code, file, hint, path, position: positionAt(text, offset), problem, reason})
  }
  function add(value: unknown): void {
    const parent = open.at(-1)!
    if (Array.isArray(parent)) parent.push(value)
    else parent[key] = value
  }
  function begin(container: (typeof open)[number], offset: number): void {
    if (open.length > MAX_DEPTH) {
      refuse(offset, 'nesting_too_deep', `is nested over ${MAX_DEPTH} deep`, 'Check that this is the file you meant.')
    }
    add(container)
    open.push(container)
  }

  if (!text.trim()) refuse(0, 'invalid_json', 'is empty', 'Write JSON in it.')
  visit(
    text,
    {
      onArrayBegin: (offset) => begin([], offset),
      onArrayEnd: () => void open.pop(),
      onObjectBegin: (offset) => begin({}, offset),
      onObjectEnd: () => void open.pop(),
      onObjectProperty(name, offset, _length, _line, _column, parentPath) {
        key = name
        if (name === '__proto__') refuse(offset, 'invalid_json', 'is reserved', 'Remove it.', [...parentPath(), name])
        if (Object.hasOwn(open.at(-1)!, name)) {
          refuse(offset, 'duplicate_key', 'is given twice', 'Keep one of the two.', [...parentPath(), name])
        }
      },
      onLiteralValue: (value: unknown, offset, length) =>
        add(typeof value === 'number' ? exactNumber(text.slice(offset, offset + length)) : value),
      onError(error, offset) {
        const fix = SYNTAX_FIXES[printParseErrorCode(error)] ?? 'Correct the value that starts here.'
        refuse(offset, 'invalid_json', 'is not valid JSON', fix)
      },
    },
    LENIENT,
  )

  return {
    text,
    value: root[0],
    fault: (path, problem, hint, reason = code === 'config' ? 'invalid_config' : 'invalid_input') =>
      faultError({code, file, hint, path, position: positionAt(text, offsetOf(text, path)), problem, reason}),
  }
}

/**
 * Reads JSON as people save it, from a file or from standard input for `-`. Comments and trailing commas are fine.
 * A number that a float would change arrives as its text, so accept both where a number is wanted.
 */
export async function readJsonInput(path: string, {code}: {code: InputCode}): Promise<JsonInput> {
  return parseJsonInput(await readTextInput(path, code), inputName(path), code)
}
