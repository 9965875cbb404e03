export {invoke} from './invoke.js'
export {parseStep, type Step} from './step.js'
