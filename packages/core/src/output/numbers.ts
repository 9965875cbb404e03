const SIGNIFICANT = 6

/** Decimal text with its thousands grouped. No digit changes. */
export function grouped(decimal: string): string {
  return decimal.replace(
    /^(-?)(\d+)/,
    (_, sign: string, whole: string) => sign + whole.replace(/\B(?=(\d{3})+$)/g, ','),
  )
}

/** Decimal text cut towards zero, to six significant digits or two decimals, whichever keeps more. */
export function shortened(decimal: string): {text: string; exact: boolean} {
  const [whole = '', fraction = ''] = decimal.split('.')
  const wholeDigits = whole.replace(/^-?0*/, '').length
  const places = wholeDigits > 0 ? Math.max(2, SIGNIFICANT - wholeDigits) : fraction.search(/[1-9]|$/) + SIGNIFICANT
  const kept = fraction.slice(0, places).replace(/0+$/, '')
  return {exact: !/[1-9]/.test(fraction.slice(places)), text: grouped(whole) + (kept && `.${kept}`)}
}

/** A number to six significant digits, grouped, and never with an exponent. */
export function plainNumber(value: number): string {
  const digits =
    Math.abs(value) >= 10 ** SIGNIFICANT ? {maximumFractionDigits: 0} : {maximumSignificantDigits: SIGNIFICANT}
  return value.toLocaleString('en-US', digits)
}

/** A fraction as a percent with two decimals. One that is not zero never reads as zero. */
export function percentText(fraction: number): string {
  if (fraction !== 0 && Math.abs(fraction) < 0.000_05) return fraction > 0 ? '<0.01%' : '>-0.01%'
  return `${grouped((fraction * 100).toFixed(2))}%`
}

/** Dollars and cents. */
export function usdText(usd: number | string): string {
  const value = Number(usd)
  const size = Math.abs(value)
  const text = size > 0 && size < 0.005 ? '<$0.01' : `$${grouped(size.toFixed(2))}`
  return value < 0 ? `-${text}` : text
}
