import {expect} from 'chai'
import fc from 'fast-check'
import {parseJsonInput} from '../src/input/json-file.js'
import {decodeText} from '../src/input/text-file.js'
import {splitWords} from '../src/input/words.js'
import {shellWord} from '../src/values/text.js'

const seeded = {numRuns: Number(process.env.FUZZ_RUNS ?? 1000), seed: 20_261_221}
const read = (text) => parseJsonInput(text, 'file.json', 'validation')
const documents = fc.jsonValue({maxDepth: 4}).filter((value) => !JSON.stringify(value).includes('__proto__'))

/** A value with its numbers as text, since the reader keeps as text those that a float would change. */
const spelt = (value) => JSON.stringify(value, (_, inner) => (typeof inner === 'number' ? String(inner) : inner))

function expectClear(work) {
  try {
    work()
  } catch (error) {
    expect(error, error.message).to.include({code: 'validation'})
    expect(error.hint).to.be.a('string')
    return error
  }
}

describe('the JSON reader', () => {
  it('reads any JSON as JSON.parse does, in each encoding', () => {
    const encodings = [
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
      (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
      (text) => Buffer.from(text, 'utf16le').swap16(),
    ]
    const property = fc.property(documents, fc.constantFrom(...encodings), (value, encode) => {
      const text = JSON.stringify(value, undefined, 2)
      expect(spelt(read(decodeText(encode(text))).value)).to.equal(spelt(JSON.parse(text)))
    })
    fc.assert(property, seeded)
  })

  it('names the place of any damage that it refuses', () => {
    const piece = fc.constantFrom(...'{}[]",:\\/*\n-e.0', '', '//', '/*', '\0', '\uD800', '"__proto__":', 'nul')
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), {maxLength: 4, minLength: 1})
    let refusals = 0
    const property = fc.property(documents, edits, (value, changes) => {
      const text = changes.reduce(
        (damaged, [at, cut, added]) =>
          damaged.slice(0, at % (damaged.length + 1)) + added + damaged.slice((at % (damaged.length + 1)) + cut),
        JSON.stringify(value),
      )
      const error = expectClear(() => expect(read(text).value).not.to.equal(undefined))
      if (error) expect(error.message).to.match(/^file\.json, line \d+, column \d+: /)
      refusals += Number(Boolean(error))
    })
    fc.assert(property, seeded)
    expect(refusals).to.be.above(seeded.numRuns / 2)
  })

  it('keeps every digit of a number', () => {
    fc.assert(
      fc.property(fc.bigInt(), (number) => String(read(`[${number}]`).value[0]) === String(number)),
      seeded,
    )
  })

  it('refuses a flood of brackets, and a file with only a comment', () => {
    expect(expectClear(() => read('['.repeat(1e6))).reason).to.equal('nesting_too_deep')
    expect(expectClear(() => read('{"a":'.repeat(1e5))).reason).to.equal('nesting_too_deep')
    expect(expectClear(() => read('// nothing')).reason).to.equal('invalid_json')
  })
})

describe("a step's words", () => {
  it('follow quotes and comments, and expand nothing', () => {
    const line = `a  "b c" 'd "e"' f\\ g '' --x=$HOME;\`id\` C:\\dir h#i # note`
    expect(splitWords(line)).to.deep.equal(['a', 'b c', 'd "e"', 'f g', '', '--x=$HOME;`id`', 'C:\\dir', 'h#i'])
    expect(splitWords('  # only a note')).to.deep.equal([])
    expect(expectClear(() => splitWords('a "b')).reason).to.equal('unclosed_quote')
  })

  it('are the words that were quoted', () => {
    const word = fc.string({unit: fc.constantFrom(...`ab '"\\#$\n`)})
    fc.assert(
      fc.property(
        fc.array(word),
        (words) => void expect(splitWords(words.map(shellWord).join(' '))).to.deep.equal(words),
      ),
      seeded,
    )
  })
})
