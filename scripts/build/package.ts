// Builds the package in the working directory: its bundle, then its oclif manifest.
import {readFileSync} from 'node:fs'
import {bundle, type PackageJson} from './bundle.js'
import {writeManifest} from './manifest.js'

const root = process.cwd()
await bundle(root, JSON.parse(readFileSync('package.json', 'utf8')) as PackageJson)
await writeManifest(root)
