import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import ts from 'typescript'
import {REPOSITORY} from '../workspace.js'

/** Writes the type declarations of the package's public entry to `outDir`. */
export function emitDeclarations(root: string, outDir: string): void {
  const {config} = ts.readConfigFile(join(REPOSITORY, 'tsconfig.json'), ts.sys.readFile)
  const {options} = ts.convertCompilerOptionsFromJson(config.compilerOptions, REPOSITORY)
  const program = ts.createProgram([join(root, 'src/index.ts')], {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    incremental: false,
    // `npm run typecheck` checks the source.
    noCheck: true,
    noEmit: false,
    outDir,
    rootDir: join(root, 'src'),
    tsBuildInfoFile: undefined,
  })
  const {diagnostics} = program.emit()
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))
  // They describe a CommonJS bundle.
  writeFileSync(join(outDir, 'package.json'), '{"type": "commonjs"}\n')
}
