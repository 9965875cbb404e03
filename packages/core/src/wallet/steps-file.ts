import {inputName, readTextInput} from '../input/text-file.js'
import {ActionsError} from '../values/errors.js'

export const MAX_STEPS = 20

function checkCount(steps: string[], source: string): string[] {
  if (steps.length > 0 && steps.length <= MAX_STEPS) return steps
  const [reason, problem, hint] =
    steps.length === 0
      ? ['no_steps', 'no steps', 'Write one a line, such as: lend open --market <name> --amount 10.']
      : ['too_many_steps', `more than ${MAX_STEPS} steps`, 'Split them into several operations.']
  throw new ActionsError('validation', reason, `${source} has ${problem}.`, {hint})
}

/** One step a line, without blank lines and comments. A line that ends in a backslash goes on, as in a shell. */
export function stepsIn(text: string, source: string): string[] {
  const steps: string[] = []
  let continues = false
  // Files that were joined keep each one's byte-order mark, which `trim` takes for space.
  for (const raw of text.split(/\r\n?|[\n\u0085\u2028\u2029]/)) {
    const line = raw.trim()
    const isStep = line !== '' && !line.startsWith('#')
    const goesOn = isStep && line.endsWith('\\') && !/\s#/.test(line)
    const words = goesOn ? line.slice(0, -1) : line
    if (isStep && continues) steps[steps.length - 1] += ` ${words}`
    else if (isStep && steps.push(words) > MAX_STEPS) break
    continues = goesOn
  }
  return checkCount(steps, source)
}

/** The steps that `--step` or `--steps` give. */
export async function readSteps({step, steps: file}: {step?: string[]; steps?: string}): Promise<string[]> {
  if (file !== undefined) return stepsIn(await readTextInput(file, 'validation'), inputName(file))
  if (step) return checkCount(step, 'The operation')
  throw new ActionsError('validation', 'missing_flag', 'Pass --step or --steps.', {
    hint: "For example: --step 'lend open --market <name> --amount 10'.",
  })
}
