// Core reads none of these. They are the protocols' own fields, which its exported types have always had.
import type {Address} from 'viem'

export interface ReleasedSwapFields {
  fee?: number
  tickSpacing?: number
  stable?: boolean
}

export interface ReleasedBorrowFields {
  marketParams?: {loanToken: Address; collateralToken: Address; oracle: Address; irm: Address; lltv: bigint}
  aave?: {collateralReserve: Address; debtReserve: Address; collateralUsesWethGateway?: boolean}
}
