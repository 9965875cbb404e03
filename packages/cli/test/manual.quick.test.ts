import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {REPOSITORY} from '@actions-cli/testkit'
import {expect} from 'chai'
import {pages, readPage} from './support/pages.js'

const proseOf = (page) => readPage(page).replace(/^```[^]*?^```/gm, '')
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
    anchor,
    from: page,
    to: path ? join(dirname(page), path) : page,
  }))

describe('the manual', () => {
  it('has no broken link', () => {
    const isBroken = ({anchor, to}) => !existsSync(join(REPOSITORY, to)) || (anchor && !anchorsOf(to).includes(anchor))
    expect(pages.flatMap(linksOf).filter(isBroken)).to.deep.equal([])
  })

  it('lists every page in its index', () => {
    const listed = linksOf('docs/README.md').map(({to}) => to)
    expect(listed).to.include.members(pages.filter((page) => /^docs\/\w+\//.test(page)))
  })

  it('keeps its guides under 9,000 words', () => {
    const guides = pages.filter((page) => page.startsWith('docs/guides/')).map(readPage)
    expect(guides.join(' ').split(/\s+/).length).to.be.within(1000, 8999)
  })
})
