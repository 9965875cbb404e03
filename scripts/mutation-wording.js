// A Stryker plugin. Messages and hints decide nothing, so their text is left alone. Reasons, codes and selectors are not.
const textOf = ({node}) => node.quasis?.map(({value}) => value.raw).join('x') ?? node.value

function shouldIgnore(path) {
  if ((path.isStringLiteral() || path.isTemplateLiteral()) && /\S +\S/.test(textOf(path))) return 'Wording'
}

export const strykerPlugins = [{kind: 'Ignore', name: 'wording', value: {shouldIgnore}}]
