// Rewrites the files that come from the command classes. A test fails while they are stale.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {generatedDocs} from './docs/generated.js'
import {REPOSITORY} from './workspace.js'

for (const [file, text] of Object.entries(generatedDocs())) writeFileSync(join(REPOSITORY, file), text)
