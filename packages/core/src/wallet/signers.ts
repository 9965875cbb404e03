import {type Address, encodeFunctionData} from 'viem'
import {ZERO_ADDRESS} from '../values/address.js'
import type {WalletContext} from '../context.js'
import {ActionsError} from '../values/errors.js'
import type {Intent} from '../write/intent.js'
import {walletAbi} from '../accounts/smart/abi.js'
import {readOwnership, requireSmart} from '../accounts/smart/owners.js'

export interface Created {
  signers: Address[]
  env: {ACTIONS_WALLET_ADDRESS: Address; ACTIONS_COSIGNERS?: string}
}

const SEE_SIGNERS = {hint: 'See `actions wallet signers`.'}

/** Deploys the wallet with an operation that makes no calls. */
export function createIntent(context: WalletContext, chainId: number): Intent<Created> {
  const {wallet} = context
  requireSmart(wallet)
  const signers = wallet.creation?.owners ?? []
  const env = {ACTIONS_WALLET_ADDRESS: wallet.address, ACTIONS_COSIGNERS: signers.slice(1).join(',') || undefined}
  return {
    action: 'create',
    chainId,
    args: {},
    async plan() {
      if ((await readOwnership(context.chain(chainId), wallet)).deployed) {
        throw new ActionsError('validation', 'wallet_exists', `${wallet.address} is already deployed on this chain.`, {
          details: {env},
          hint: 'Select it with the settings in details.env, or pass another --wallet-index.',
        })
      }
      return {calls: [], changesSigners: signers.length > 1, recipients: signers.slice(1), spends: []}
    },
    report: () => ({signers, env}),
  }
}

export function addSignerIntent(context: WalletContext, chainId: number, signer: Address): Intent<{signer: Address}> {
  const {wallet} = context
  requireSmart(wallet)
  if (signer === ZERO_ADDRESS || signer === wallet.address) {
    throw new ActionsError('validation', 'invalid_signer', `${signer} cannot sign for the wallet.`, {
      hint: "Pass the address of the other party's key.",
    })
  }
  return {
    action: 'addSigner',
    chainId,
    args: {signer},
    async plan() {
      const {owners} = await readOwnership(context.chain(chainId), wallet)
      if (owners.some(({address}) => address === signer)) {
        throw new ActionsError('validation', 'already_a_signer', `${signer} is already a signer.`, SEE_SIGNERS)
      }
      const data = encodeFunctionData({abi: walletAbi, args: [signer], functionName: 'addOwnerAddress'})
      const calls = [{to: wallet.address, data, value: 0n, description: `Give ${signer} full control of the wallet`}]
      // A signer can take everything, so the policy's list of recipients applies.
      return {calls, changesSigners: true, recipients: [signer], spends: []}
    },
    report: () => ({signer}),
  }
}

export function removeSignerIntent(
  context: WalletContext,
  chainId: number,
  signer: Address,
): Intent<{signer: Address}> {
  const {wallet} = context
  requireSmart(wallet)
  return {
    action: 'removeSigner',
    chainId,
    args: {signer},
    async plan() {
      const {owners} = await readOwnership(context.chain(chainId), wallet)
      const owner = owners.find(({address}) => address === signer)
      if (!owner) throw new ActionsError('validation', 'unknown_signer', `${signer} is not a signer.`, SEE_SIGNERS)
      if (owners.length === 1) {
        throw new ActionsError('validation', 'last_signer', 'Removing the last signer would lock the funds for good.', {
          hint: 'Add another signer first.',
        })
      }
      if (signer === wallet.signer) context.warn('This removes the key in use, which then cannot sign on this chain.')
      const args = [BigInt(owner.index), owner.bytes] as const
      const data = encodeFunctionData({abi: walletAbi, args, functionName: 'removeOwnerAtIndex'})
      const calls = [{to: wallet.address, data, value: 0n, description: `Remove the signer ${signer}`}]
      return {calls, changesSigners: true, spends: []}
    },
    report: () => ({signer}),
  }
}
