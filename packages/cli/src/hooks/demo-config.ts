import type {ConfigDocument} from '@actions-cli/core'
import {demoConfig} from '../demo/config.js'

/** Gives core the config to use when the user has none. */
export default function demoConfigHook(): ConfigDocument {
  return demoConfig
}
