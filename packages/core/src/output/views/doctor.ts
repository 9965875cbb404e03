import type {Lines, Pair, Screen} from '../screen.js'

const STYLES = {fail: 'bad', pass: 'good', skip: 'dim', warn: 'warn'} as const

export interface Check {
  name: string
  status: keyof typeof STYLES
  chainId?: number
  message: string
  fix?: string
}

/** The checks under their chains. */
export function doctorView(checks: Check[], screen: Screen): Lines {
  const row = ({fix, message, name, status}: Check): Pair => [
    `${screen.paint(STYLES[status], status)} ${name}`,
    fix ? `${message} ${fix}` : message,
  ]
  const sections = [...new Set(checks.map(({chainId}) => chainId))].map((id) => [
    ...(id === undefined ? [] : screen.title(screen.chain(id))),
    ...screen.pairs(checks.filter(({chainId}) => chainId === id).map(row)),
  ])
  return screen.blocks(...sections)
}
