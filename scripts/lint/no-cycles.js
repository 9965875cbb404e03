// An ESLint rule against import cycles. It counts imports of types too, which the usual plugins pass over.
import {existsSync, readFileSync} from 'node:fs'
import {basename, resolve} from 'node:path'
import ts from 'typescript'

const importsByFile = new Map()

const sourceAt = (importer, path) => resolve(importer, '..', path.replace(/\.js$/, '.ts'))

/** The files that one imports by a relative path, with `import()` too. */
function importsOf(file) {
  if (!importsByFile.has(file)) {
    const {importedFiles} = ts.preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '')
    const paths = importedFiles.map(({fileName}) => fileName)
    importsByFile.set(
      file,
      paths.filter((path) => path.startsWith('.')).map((path) => sourceAt(file, path)),
    )
  }
  return importsByFile.get(file)
}

/** The shortest chain of imports from one file to another, if there is any. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]])
  for (const [file, chain] of chains) {
    if (file === end) return chain
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next])
  }
}

export const noCycles = {
  create: ({filename, report}) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'({source}) {
      const chain = source?.value?.startsWith('.') && chainBetween(sourceAt(filename, source.value), filename)
      if (!chain) return
      const names = chain.map((file) => basename(file)).join(' → ')
      report({node: source, message: `This closes a cycle: ${names}. Move what both need to a file of its own.`})
    },
  }),
}
