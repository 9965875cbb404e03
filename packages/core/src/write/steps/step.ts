import {type ActionsError, toActionsError, withDetails} from '../../values/errors.js'
import type {Intent, Plan} from '../intent.js'

/** Where a step stands among those that the caller wrote. */
export interface StepLabel {
  /** From 1. */
  number: number
  /** Such as `lend open`. Absent while the step is not parsed. */
  name?: string
}

/** A step with its plan. */
export interface Planned {
  label: StepLabel
  /** Such as `lend open`. Where a step is itself made of steps, as `lend move` is, this names the inner one. */
  command: string
  intent: Intent<unknown>
  plan: Plan
  /** Its amounts came from `previous`. */
  usesPrevious?: boolean
  /** The warnings from its planning. They are held back, because an exit tries steps that it then drops. */
  warnings: string[]
}

/** The same error, naming its step. */
export function inStep(thrown: unknown, {name, number}: StepLabel): ActionsError {
  const error = toActionsError(thrown)
  if (error.details?.step !== undefined) return error
  const named = withDetails(error, {step: number})
  named.message = `Step ${number}${name ? ` (${name})` : ''}: ${error.message}`
  return named
}

/** Runs one step's work, and names the step in its failure. */
export async function forStep<T>(label: StepLabel, work: () => Promise<T> | T): Promise<T> {
  try {
    return await work()
  } catch (error) {
    throw inStep(error, label)
  }
}
