import {ActionsError, type ConfigDocument, demoConfig, type Session} from '@actions-cli/core'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import {toJson} from '../file/json-edit.js'
import {configPath, isPresent, saveConfig} from '../file/store.js'
import {toWritten} from '../file/written.js'
import {networkPreset} from '../presets/preset.js'

type Preset = 'demo' | Parameters<typeof networkPreset>[0]

async function presetDocument(session: Session, preset: Preset): Promise<ConfigDocument> {
  if (preset !== 'demo') return networkPreset(preset)
  const demo = await demoConfig(session)
  if (!demo)
    throw new ActionsError('config', 'config_missing', 'This installation has no demo config.', {
      hint: 'Choose another preset.',
    })
  session.warn(
    "The demo's policy allows raw calls, signer changes and unlimited approvals. Turn them off before real use.",
  )
  return demo
}

/** Writes a preset to the config file, and returns its path. */
export async function initConfig(
  session: Session,
  flags: {config?: string; force?: boolean; preset: Preset},
): Promise<string> {
  const path = configPath(session, flags.config)
  const text = `${toJson(toWritten(await presetDocument(session, flags.preset)))}\n`
  await saveConfig(session, path, async () => {
    if (flags.force || !isPresent(path)) return text
    throw refusal(
      'config_exists',
      `${path} already exists.`,
      'Pass --force to replace it, or --config with a new path.',
    )
  })
  session.warn(
    'This config sets no limit on amounts, debt or recipients. Set policy.maxPerOperation, policy.maxBorrow and policy.recipients with `actions config set`.',
  )
  return path
}
