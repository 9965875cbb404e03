export {spendable} from './spendable.js'
