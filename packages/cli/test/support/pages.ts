import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {REPOSITORY} from '@actions-cli/testkit'

const readmesUnder = (folder) => readdirSync(join(REPOSITORY, folder)).map((name) => join(folder, name, 'README.md'))
const docs = readdirSync(join(REPOSITORY, 'docs'), {recursive: true}).map((name) => join('docs', `${name}`))

/** Every page of the manual, by its path in the repository. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'skill.md',
  ...docs,
  ...['packages', 'plugins'].flatMap(readmesUnder),
].filter((page) => page.endsWith('.md') && existsSync(join(REPOSITORY, page)))

export const readPage = (page) => readFileSync(join(REPOSITORY, page), 'utf8')
