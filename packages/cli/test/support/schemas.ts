import {Ajv} from 'ajv'
import {expect} from 'chai'

/** The published schemas leave room for new fields. Here a field that they do not name is a fault. */
function closed(schema) {
  return JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.type === 'object' && value.properties ? {additionalProperties: false, ...value} : value,
  )
}

const ajv = new Ajv({allErrors: true})

export function expectToMatch(schema, value, label) {
  expect(ajv.validate(closed(schema), value), `${label}: ${ajv.errorsText()} ${JSON.stringify(ajv.errors?.[0])}`).to.be
    .true
}
