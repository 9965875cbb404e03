import {type Context, shape} from '@actions-cli/core'
import {findText} from './records.js'

/** The text record behind each field of a profile. */
const KEYS = {
  avatar: 'avatar',
  display: 'display',
  description: 'description',
  url: 'url',
  email: 'email',
  keywords: 'keywords',
  twitter: 'com.twitter',
  github: 'com.github',
  discord: 'com.discord',
  reddit: 'org.reddit',
}

type Field = keyof typeof KEYS
export type Profile = Record<Field, null | string>

const FIELDS = Object.keys(KEYS) as Field[]

function byField<T>(value: (index: number) => T): Record<Field, T> {
  return Object.fromEntries(FIELDS.map((field, index) => [field, value(index)])) as Record<Field, T>
}

export const profileShape: shape.Shape<Profile> = shape.object(byField(() => shape.nullable(shape.text())))

/** Every record in one request. Without a name, every field is null. */
export async function readProfile(context: Context, name: string | undefined): Promise<Profile> {
  const texts = name ? await Promise.all(FIELDS.map((field) => findText(context, name, KEYS[field]))) : []
  return byField((index) => texts[index] ?? null)
}
