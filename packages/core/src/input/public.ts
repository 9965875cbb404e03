import type * as jsonFile from './json-file.js'

/** Reads a JSON file as people save it. The parser loads only here. */
export const readJsonInput: typeof jsonFile.readJsonInput = async (...args) =>
  (await import('./json-file.js')).readJsonInput(...args)
