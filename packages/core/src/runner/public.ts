export {type Invocation, invoke} from './invoke.js'
export {outputError} from './output-hook.js'
export {findStep, parseStep, type Step} from './step.js'
export {meantFlag, mistakenCommand} from './synonyms.js'
