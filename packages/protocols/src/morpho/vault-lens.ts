import type {Step, Tools, Word} from '../shared/lens-code.js'
import {defineLens, type Lens} from '../shared/lens.js'
import {adapterAbi, adaptiveCurveIrmAbi, morphoAbi, vaultAbi, vaultV2Abi} from './abi.js'

const abi = [...vaultAbi, ...vaultV2Abi, ...adapterAbi, ...morphoAbi, ...adaptiveCurveIrmAbi] as const
type Own = Tools<Extract<(typeof abi)[number], {type: 'function'}>['name']>

const IRM_IN_PARAMS = 3
const COLLATERAL_IN_POSITION = 2

function market({call}: Own, morpho: Word, id: Word): Step[] {
  return [
    call(morpho, 'market', [id]),
    call(morpho, 'idToMarketParams', [id], (params) => [call(params(IRM_IN_PARAMS), 'rateAtTarget', [id])]),
  ]
}

function list({call, each}: Own, target: Word, names: ListNames, item: (value: Word) => Step[]): Step {
  return call(target, names[0], [], (length) => [
    each(length(0), (index) => [call(target, names[1], [index], (answer) => item(answer(0)))]),
  ])
}
type ListNames = [length: Parameters<Own['call']>[1], item: Parameters<Own['call']>[1]]

function metaMorpho(tools: Own, vault: Word): Step[] {
  const {call} = tools
  return [
    call(vault, 'totalAssets'),
    call(vault, 'MORPHO', [], (morpho) => [
      call(vault, 'fee'),
      list(tools, vault, ['withdrawQueueLength', 'withdrawQueue'], (id) => [
        call(morpho(0), 'position', [id, vault]),
        ...market(tools, morpho(0), id),
      ]),
    ]),
  ]
}

function adapter(tools: Own, address: Word): Step[] {
  const {call} = tools
  return [
    call(address, 'realAssets'),
    call(address, 'morphoVaultV1', [], (vault) => metaMorpho(tools, vault(0))),
    call(address, 'morpho', [], (morpho) => [
      list(tools, address, ['marketIdsLength', 'marketIds'], (id) => [
        call(address, 'supplyShares', [id]),
        ...market(tools, morpho(0), id),
      ]),
    ]),
  ]
}

/** Takes a vault of either version, and reads down to every market that it lends to. */
export const vaultLens: Lens = defineLens(abi, (tools) => {
  const {call, input} = tools
  const vault = input(0)
  return [
    ...(['totalSupply', 'owner', 'curator'] as const).map((name) => call(vault, name)),
    ...metaMorpho(tools, vault),
    call(vault, 'liquidityAdapter', [], () => [
      ...(['performanceFee', 'managementFee', 'maxRate', 'liquidityData'] as const).map((name) => call(vault, name)),
      call(vault, 'asset', [], (asset) => [call(asset(0), 'balanceOf', [vault])]),
      list(tools, vault, ['adaptersLength', 'adapters'], (address) => adapter(tools, address)),
    ]),
  ]
})

/** Takes a vault and an owner, and reads the worth of the owner's shares. */
export const depositLens: Lens = defineLens(abi, ({call, input}) => [
  call(input(0), 'balanceOf', [input(1)], (shares) => [
    call(input(0), 'convertToAssets', [shares(0)]),
    call(input(0), 'previewRedeem', [shares(0)]),
    call(input(0), 'managementFee'),
  ]),
])

/** Takes Morpho, a market's id, an owner and a vault, and reads the worth of the shares that are its collateral. */
export const collateralLens: Lens = defineLens(abi, ({call, input}) => [
  call(input(0), 'position', [input(1), input(2)], (position) => [
    call(input(3), 'convertToAssets', [position(COLLATERAL_IN_POSITION)]),
  ]),
])
