export {BaseCommand, type Effect, type ResultOf} from './base.js'
export {amountOrMaxFlags, approvalFlags, chainFlags, chainListFlags, marketFlags, parseAmountOrMax} from './flags.js'
export {ReadCommand, WalletCommand} from './read.js'
export {type FieldsOf, WriteCommand} from './write.js'
