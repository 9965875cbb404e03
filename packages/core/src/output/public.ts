export {errorJson, resultJson} from './json.js'
