import {
  type ActionsError,
  allInOrder,
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type AllowedLendMarket,
  allowedLendMarkets,
  type Asset,
  assetsByToken,
  type Chain,
  healthOf,
  protocolFor,
  shareTokenOf,
  survivable,
  tokenOn,
  type UsdPrice,
  type WalletContext,
} from '@actions-cli/core'

/** Something that the wallet has or owes. */
export interface Balance {
  kind: 'deposit' | 'holding' | 'loan'
  /** The token or the market that records it. Two balances with one ledger are the same money. */
  ledger: string
  chainId: number
  asset: Asset
  amount: bigint
  market?: {name: string; provider: string}
  apy?: number
  collateral?: boolean
  healthFactor?: null | number
  /** These two are as in a protocol's statement. */
  price?: UsdPrice & {provider: string}
  unverified?: boolean
  /** Only a protocol's statement shows it. */
  outsideConfig?: boolean
}

export interface Failure {
  chainId: number
  what?: string
  error: ActionsError
}

const orUnknown = <T>(reading: Promise<T>): Promise<T | undefined> => reading.catch((error) => void survivable(error))

async function readHolding({wallet}: WalletContext, chain: Chain, asset: Asset): Promise<Balance[]> {
  const token = tokenOn(asset, chain.id)
  const amount = await chain.balanceOf(token, wallet.address)
  return [{kind: 'holding', ledger: token, chainId: chain.id, asset, amount}]
}

async function readDeposit(context: WalletContext, market: AllowedLendMarket): Promise<Balance[]> {
  const {lender} = await (await protocolFor(context.cli, 'lend', market.provider)).lend!()
  const provider = lender.provider(context)
  const [, {balance}, receipt] = await allInOrder([
    lender.verify(context, market),
    provider.getPosition(market, context.wallet.address),
    shareTokenOf(lender, context, market),
  ])
  const apy = balance ? (await orUnknown(provider.getMarket(market)))?.apy.total : undefined
  const {address, asset, chainId} = market
  return [{kind: 'deposit', ledger: receipt ?? address, chainId, asset, amount: balance, market, apy}]
}

async function readLoan(context: WalletContext, chain: Chain, market: AllowedBorrowMarket): Promise<Balance[]> {
  const {borrower} = await (await protocolFor(context.cli, 'borrow', market.provider)).borrow!()
  const [, {borrowAmount, collateralAmount, exposure}, ledger, terms] = await allInOrder([
    borrower.check(chain, market),
    borrower.readStanding(chain, market, context.wallet.address),
    borrower.ledger?.(chain, market),
    orUnknown(borrower.getMarket(chain, market)),
  ])
  const {borrowAsset, chainId, collateralAsset, marketId} = market
  return [
    {
      kind: 'deposit',
      ledger: ledger?.collateralToken ?? `collateral in ${marketId}`,
      ...{chainId, asset: collateralAsset, amount: collateralAmount, market, collateral: true},
      apy: ledger?.collateralApy ?? (borrower.collateralVault(market) ? undefined : 0),
    },
    {
      kind: 'loan',
      ledger: ledger?.debtToken ?? `debt in ${marketId}`,
      ...{chainId, asset: borrowAsset, amount: borrowAmount, market, apy: terms?.borrowApy},
      healthFactor: exposure ? healthOf(exposure).healthFactor : null,
    },
  ]
}

/** Something to read. If that fails, `unavailable` names it by `what`. */
export interface Part<T> {
  what: string
  reading: Promise<T>
}

/** Starts to read each market and asset of a chain that the config names. */
export function readConfigured(context: WalletContext, chain: Chain): Part<Balance[]>[] {
  const {config} = context
  const here = ({chainId}: {chainId: number}): boolean => chainId === chain.id
  return [
    ...allowedLendMarkets(config)
      .filter(here)
      .map((market) => ({what: market.name, reading: readDeposit(context, market)})),
    ...allowedBorrowMarkets(config)
      .filter(here)
      .map((market) => ({what: market.name, reading: readLoan(context, chain, market)})),
    ...[...assetsByToken(context, chain).values()]
      .reverse()
      .map((asset) => ({what: asset.metadata.symbol, reading: readHolding(context, chain, asset)})),
  ]
}
