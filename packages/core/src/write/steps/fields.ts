import * as shape from '../../values/shape.js'

const stepShape = {
  ...shape.object({action: shape.text(), command: shape.text('Such as `lend open`.')}),
  additionalProperties: shape.unknown("The fields of that write's own result."),
}

/** What a write of several steps adds to its result. */
export const stepsFields = {steps: shape.array(stepShape)}

export type StepsFields = shape.ObjectOf<typeof stepsFields>
