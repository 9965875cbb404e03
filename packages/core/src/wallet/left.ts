import * as shape from '../values/shape.js'

/** What a write that means to end everything could not end, or could not look for. */
export const leftFields = {
  left: shape.array(shape.object({what: shape.text(), why: shape.text('What holds it, and what would free it.')})),
  unchecked: shape.optional(shape.array(shape.text('Why `left` may lack something.'))),
}

export type Left = shape.ObjectOf<typeof leftFields>['left'][number]

export const NOT_GRANTED = 'The grant does not allow it. Pass --propose, for an owner to run it.'
