import {decodeText} from '../input/text-file.js'

/**
 * What a password file may hold, likeliest first: its first line as it stands, and then without the spaces that
 * an editor adds, and in the Unicode forms that other tools use (ethers takes NFKC, and macOS may type NFD).
 * The keystore's MAC tells which is right, so a wrong guess costs only time.
 */
export function passwordsIn(file: Buffer): Buffer[] {
  const decoded = decodeText(file)
  const text = decoded ?? new TextDecoder('windows-1252').decode(file)
  const firstLine = (lines: string): string => lines.split(/\r\n?|\n/, 1)[0]!
  const lines = [firstLine(text), firstLine(text).trimEnd(), firstLine(text.trim()).trim()]
  const forms = ['NFKC', 'NFC', 'NFD'].flatMap((form) => lines.map((line) => line.normalize(form)))
  const passwords = [...new Set([...lines, ...forms])].map((password) => Buffer.from(password))
  // geth takes the bytes as they are, whatever their encoding.
  return decoded === undefined ? [...passwords, Buffer.from(firstLine(file.toString('latin1')), 'latin1')] : passwords
}
