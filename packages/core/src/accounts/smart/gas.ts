import {larger} from '../../values/amount.js'
import {padGas} from '../../write/send/gas-limit.js'

/** What the chain showed of one operation. */
export interface GasFigures {
  /** Whether `verification` includes deploying the wallet. */
  deploys: boolean
  verification: bigint
  /** What a transaction of this size costs when it runs no operation. */
  envelope: bigint
  /** What the calls used with no limit. Absent where the RPC cannot say. */
  used?: bigint
  /** The most that one transaction may have. */
  chainLimit: bigint
}

/** Limits, not costs: the payer pays only for the gas that is used. */
export interface GasLimits {
  callGasLimit: bigint
  verificationGasLimit: bigint
  /** For a transaction that carries only this operation. */
  transactionGas: bigint
}

const withMargin = (gas: bigint): bigint => (gas * 5n) / 4n

export function verificationLimit({verification}: GasFigures): bigint {
  return withMargin(verification)
}

/**
 * The highest call limit that fits in one transaction. After verifying, the EntryPoint wants the verification
 * limit left over again, and each of two nested calls keeps back 1/64 of what is left.
 */
export function mostCallGas(figures: GasFigures): bigint {
  return ((figures.chainLimit - withMargin(figures.envelope)) * 62n) / 64n - 2n * verificationLimit(figures)
}

/** Measured call gas with room to spare. Verifying writes one new storage slot, and deploying several. */
export function paddedCallGas(figures: GasFigures, measured: bigint): bigint {
  const {deploys, verification} = figures
  return padGas(measured, deploys ? verification / 2n : verification * 2n, mostCallGas(figures))
}

/** The limits to sign, given a call limit under which the operation ran. */
export function gasLimits(figures: GasFigures, passed: bigint): GasLimits {
  const callGasLimit = larger(passed, paddedCallGas(figures, figures.used ?? passed))
  const verificationGasLimit = verificationLimit(figures)
  const transactionGas = ((callGasLimit + 2n * verificationGasLimit) * 64n) / 62n + withMargin(figures.envelope)
  return {callGasLimit, transactionGas, verificationGasLimit}
}
