// Which characters belong to one Chinese script alone.
import iconv from 'iconv-lite';
import { fold } from './fold';

export const SCRIPTS = ['simplified', 'traditional'] as const;

export type Script = (typeof SCRIPTS)[number];

/** The codes of the everyday characters of each script: all of GB 2312's, and the first level of Big5. */
const REPERTOIRES = {
  simplified: { encoding: 'gb2312', first: 0xb0a1, last: 0xf7fe },
  traditional: { encoding: 'big5', first: 0xa440, last: 0xc67e },
};
/** Hong Kong's standard forms, which Big5 lacks. */
const ALSO_TRADITIONAL = '着户温税悦脱兑卧葱却厘恒';

const scripts = new Map<string, Script | 'both'>();

function isIn(script: Script, character: string): boolean {
  const { encoding, first, last } = REPERTOIRES[script];
  const bytes = iconv.encode(character, encoding);
  const code = bytes.length === 2 && (script === 'traditional' || bytes[1] > 0xa0) ? bytes.readUInt16BE() : 0;
  return code >= first && code <= last;
}

/** Undefined for a character that both scripts use, or that is rare. */
export function scriptOf(character: string): Script | undefined {
  let script = scripts.get(character);
  if (!script) {
    const isEither = isIn('traditional', character) || ALSO_TRADITIONAL.includes(character);
    const isSimplified = isIn('simplified', character);
    script = isSimplified
      ? isEither
        ? 'both'
        : 'simplified'
      : fold(character) === character
        ? 'both'
        : 'traditional';
    scripts.set(character, script);
  }
  return script === 'both' ? undefined : script;
}
