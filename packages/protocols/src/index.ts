import type {Protocol} from '@actions-cli/core'
import {aave} from './aave/index.js'
import {morpho} from './morpho/index.js'
import {uniswap} from './uniswap/index.js'
import {velodrome} from './velodrome/index.js'

/** The first-party protocols. */
export const protocols: Protocol[] = [morpho, aave, uniswap, velodrome]
