export {approvalCalls} from './plan/approval.js'
export {type Transfer, transfersIn} from './report/changes.js'
export type {Intent, Outcome, Plan, Spend} from './intent.js'
export {type AssetChange, type Write, writeShape} from './result.js'
