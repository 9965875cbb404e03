import type {Json} from '@actions-cli/testkit'
import {expect} from 'chai'
import {countRoutes, findPaths, routesOf} from '../src/shared/paths.js'

const [A, B, C, D, ETH, WETH] = ['0xa', '0xb', '0xc', '0xd', 'native', '0xE'].map((token): Json => ({
  address: {1: token},
}))
const routing = {routerOf: () => 'one', wrappedCoin: () => '0xe' as const}
const pool = (a: Json, b: Json, more = {}) => ({assets: [a, b], chainId: 1, provider: 'one', ...more})
const poolsOf = (specs: Json[]) =>
  specs.map((spec, index) => ({market: {...spec, name: `p${index}`}, name: `p${index}`, routing}))
const namesOf = (hops: Json[]) => hops.map(({market}) => market.name).join(' ')

describe('paths', () => {
  const routes = (specs: Json[], assetIn: Json, assetOut: Json, maxHops: number, change = (pools: Json[]) => pools) =>
    findPaths(change(poolsOf(specs)), {assetIn, assetOut}, maxHops)
      .flatMap(routesOf)
      .map(namesOf)
  const RING = [pool(A, C), pool(C, D), pool(B, D), pool(B, C), pool(B, A), pool(A, B)]

  it('come shortest first, up to the limit, and pass no token twice', () => {
    expect(routes(RING, A, B, 1)).to.deep.equal(['p4', 'p5'])
    expect(routes(RING, A, B, 2)).to.deep.equal(['p4', 'p5', 'p0 p3'])
    expect(routes(RING, A, B, 3)).to.deep.equal(['p4', 'p5', 'p0 p3', 'p0 p1 p2'])
    expect(routes(RING, A, ETH, 3)).to.deep.equal([])
  })

  it('count their routes', () => {
    const pools = poolsOf([pool(A, C), pool(A, C), pool(C, B), pool(C, B), pool(C, B)])
    expect(findPaths(pools, {assetIn: A, assetOut: B}, 2).map(countRoutes)).to.deep.equal([6])
  })

  it('give each hop in the direction of the trade', () => {
    const [path] = findPaths(poolsOf(RING), {assetIn: D, assetOut: A}, 2)
    expect(routesOf(path!)[0]!.map(({assetIn, assetOut}) => [assetIn, assetOut])).to.deep.equal([
      [D, C],
      [C, A],
    ])
  })

  it('take ETH and WETH as one, except in a pool of the two', () => {
    const pools = [pool(A, ETH), pool(WETH, B), pool(ETH, WETH)]
    expect(routes(pools, A, B, 3)).to.deep.equal(['p0 p1'])
    expect(routes(pools, WETH, A, 3)).to.deep.equal(['p0'])
    expect(routes(pools, WETH, ETH, 3)).to.deep.equal(['p2'])
    expect(routes(pools, A, A, 3)).to.deep.equal([])
  })

  it('stay on one router of one venue, and are single pools without routing', () => {
    const pools = [pool(A, C), pool(C, B, {provider: 'two'}), pool(C, B), pool(A, B, {provider: 'two'}), pool(A, ETH)]
    expect(routes(pools, A, B, 2)).to.deep.equal(['p3', 'p0 p2'])
    const apart = (all: Json[]) => all.map((one) => ({...one, routing: {...one.routing, routerOf: () => one.name}}))
    const plain = (all: Json[]) => all.map(({market}) => ({market}))
    expect(routes(pools, A, B, 2, apart)).to.deep.equal(['p3'])
    expect(routes(pools, B, A, 2, plain)).to.deep.equal(['p3'])
    expect(routes(pools, A, WETH, 2, plain)).to.deep.equal([])
  })
})
