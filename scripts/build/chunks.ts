import type {ChunkingContext, CodeSplittingGroup} from 'rolldown'

/** The package's own modules that these entries import, directly or not, without `import()`. */
function staticImports(entries: string[], graph: ChunkingContext): Set<string> {
  const found = new Set(entries)
  for (const id of found) {
    for (const next of graph.getModuleInfo(id)?.importedIds ?? []) if (next.endsWith('.ts')) found.add(next)
  }
  for (const entry of entries) found.delete(entry)
  return found
}

/**
 * Joins in one file what every call loads anyway, since Node pays more for each small file than for its code.
 * `entries` are those that every call loads: core's two, or a plugin's list of protocols.
 */
export function startChunk(entries: string[]): CodeSplittingGroup {
  let members: Set<string> | undefined
  return {
    debugName: 'start',
    includeDependenciesRecursively: false,
    name: (id, graph) => ((members ??= staticImports(entries, graph)).has(id) ? 'start' : null),
  }
}
