import {existsSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'

import {ActionsError, isHttpUrl} from '@actions-cli/core'

import {BASE_SEPOLIA} from '../addresses.js'
import type {Launch} from '../processes/protocol.js'
import {anvilBinary, stateFile} from './anvil.js'

const BUNDLER_PACKAGES = {'@pimlico/alto': '0.0.20', '@pimlico/mock-paymaster': '0.0.7'}

function isInstalled(locate: () => string): boolean {
  try {
    return existsSync(locate())
  } catch {
    return false
  }
}

export function checkForkUrls(forkUrls: string[]): void {
  if (forkUrls.every(isHttpUrl)) return
  // The value stays out of the message: a mistyped URL may still hold a credential.
  throw new ActionsError('validation', 'invalid_url', '--fork is not an http or https URL.', {
    hint: "Pass the full URL of the chain's RPC, scheme included.",
  })
}

/** Names what is missing before any process starts. */
export function checkRequirements({bundler, forkUrls, packageRoot}: Launch): void {
  if (!isInstalled(() => anvilBinary(packageRoot))) {
    const message = `anvil is not installed for ${process.platform}-${process.arch}.`
    throw new ActionsError('config', 'anvil_missing', message, {
      hint: 'Install again with optional dependencies on: the binary comes in one.',
    })
  }
  if (forkUrls.length === 0 && !existsSync(stateFile(packageRoot, BASE_SEPOLIA))) {
    throw new ActionsError('config', 'devnet_state_missing', "The devnet's chain state is missing.", {
      hint: 'Install the plugin again or, in a checkout, run `npm run build`.',
    })
  }
  const require = createRequire(join(packageRoot, 'package.json'))
  const packages = Object.entries(BUNDLER_PACKAGES)
  if (bundler && !packages.every(([name]) => isInstalled(() => require.resolve(name)))) {
    const specifiers = packages.map(([name, version]) => `${name}@${version}`).join(' ')
    throw new ActionsError('config', 'bundler_missing', '--bundler needs two packages that are not installed.', {
      hint: `Run \`npm install ${specifiers}\` where actions is installed, with -g if that is global.`,
    })
  }
}
