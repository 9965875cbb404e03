export {errorJson, resultJson} from './json.js'
export type {Lines, Pair, Screen} from './screen.js'
