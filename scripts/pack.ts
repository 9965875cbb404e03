// Writes the tarballs to release/. With --unpacked, writes the one folder that an install from git ships.
import {rmSync} from 'node:fs'
import {join, relative} from 'node:path'
import {CLI, stageCli} from './pack/stage.js'
import {packTarballs} from './pack/tarballs.js'
import {readPackage, REPOSITORY} from './workspace.js'

const release = join(REPOSITORY, 'release')
rmSync(release, {force: true, recursive: true})
if (process.argv.includes('--unpacked')) stageCli(readPackage(join(REPOSITORY, 'packages/cli')), join(release, CLI))
else for (const tarball of packTarballs(release).values()) console.log(relative(REPOSITORY, tarball))
