import {
  type Asset,
  type BorrowMarketFlags,
  type Chain,
  type Discovery,
  type FoundBorrowMarket,
  type FoundLendMarket,
  type LendMarketFlags,
  type Lookup,
  parseAddress,
  sameAddress,
  type Setup,
  tokenOn,
} from '@actions-cli/core'
import type {Address} from 'viem'
import {refusal, refuseFlags, required} from '../shared/refusals.js'
import {aaveMarketId} from './market-id.js'
import {aaveOn, hasAave, obstacle, readLiquidity, readReserve, reserveTokenOf} from './reserve.js'

/** The Aave reserve that holds an asset: the token itself, or WETH for ETH. */
async function reserveOf(chain: Chain, asset: Asset): Promise<Address> {
  const aave = aaveOn(chain)
  const reserve = await reserveTokenOf(aave, tokenOn(asset, chain.id))
  if ((await readReserve(aave, reserve)).listed) return reserve
  const message = `Aave on ${chain.settings.shortname} has no reserve for ${asset.metadata.symbol}.`
  throw refusal('market_not_found', message, 'Choose an asset that Aave lists.')
}

async function findReserve({assetNamed, chain}: Lookup, flags: LendMarketFlags): Promise<FoundLendMarket> {
  const asset = await assetNamed(required(flags.asset ?? flags.address, '--asset', 'aave'), '--asset')
  const address = await reserveOf(chain, asset)
  if (flags.address !== undefined && !sameAddress(parseAddress(flags.address, '--address'), address)) {
    throw refusal('asset_mismatch', `The reserve of ${asset.metadata.symbol} is ${address}.`, 'Leave out --address.')
  }
  return {address, asset, name: `Aave ${asset.metadata.symbol}`}
}

async function findPair({assetNamed, chain}: Lookup, flags: BorrowMarketFlags): Promise<FoundBorrowMarket> {
  refuseFlags({...flags}, ['market-id'], 'aave')
  const named = async (flag: 'borrow-asset' | 'collateral'): Promise<Asset> =>
    assetNamed(required(flags[flag], `--${flag}`, 'aave'), `--${flag}`)
  const [collateralAsset, borrowAsset] = await Promise.all([named('collateral'), named('borrow-asset')])
  const [collateralReserve, debtReserve] = await Promise.all([
    reserveOf(chain, collateralAsset),
    reserveOf(chain, borrowAsset),
  ])
  return {
    kind: 'aave-v3',
    marketId: aaveMarketId(chain.id, collateralReserve, debtReserve),
    collateralAsset,
    borrowAsset,
    aave: {collateralReserve, debtReserve, collateralUsesWethGateway: collateralAsset.type === 'native'},
  }
}

async function verifyReserve(chain: Chain, asset: Asset, written: string | undefined): Promise<void> {
  const reserve = await reserveOf(chain, asset)
  if (sameAddress(written, reserve)) return
  const message = `The reserve of ${asset.metadata.symbol} is ${reserve}, not ${written}.`
  throw refusal('asset_mismatch', message, 'Remove the market and add it again.')
}

/** The reserves that take deposits of these assets. ETH and WETH share one, which is offered for the first of them. */
async function discover(chain: Chain, {wanted}: {wanted: Asset[]}): Promise<Discovery[]> {
  if (!hasAave(chain)) return []
  const aave = aaveOn(chain)
  const assets = wanted.filter(({address}) => address[chain.id])
  const tokens = await Promise.all(assets.map((asset) => reserveTokenOf(aave, tokenOn(asset, chain.id))))
  const found = assets.map(async (asset, index): Promise<Discovery[]> => {
    const token = tokens[index]!
    if (tokens.findIndex((other) => sameAddress(other, token)) < index) return []
    const [reserve, liquidity] = await Promise.all([readReserve(aave, token), readLiquidity(aave, token)])
    if (obstacle(reserve, 'Supply')) return []
    const {symbol} = asset.metadata
    return [
      {namespace: 'lend', name: `Aave ${symbol}`, flags: {asset: symbol}, liquidity, asset, apy: reserve.supplyApy},
    ]
  })
  return (await Promise.all(found)).flat()
}

export const setup: Setup = {
  discover,
  lend: {find: findReserve, verify: (chain, {address, asset}) => verifyReserve(chain, asset, address)},
  borrow: {
    find: findPair,
    async verify(chain, {aave, borrowAsset, collateralAsset}) {
      await Promise.all([
        verifyReserve(chain, collateralAsset, aave?.collateralReserve),
        verifyReserve(chain, borrowAsset, aave?.debtReserve),
      ])
    },
  },
}
