// Folding is for look-up only. It maps one UTF-16 unit to one unit, so offsets hold; OpenCC's phrase
// conversion can change the length, and is used here one character at a time.
import { Converter } from 'opencc-js/t2cn';

/** Characters that are also in use in Simplified text, or that OpenCC leaves alone. */
const OVERRIDES: Record<string, string> = {
  么: '么',
  著: '著',
  乾: '乾',
  妳: '你',
  牠: '它',
  '’': '’',
  '\u3000': ' ',
  '\u00a0': ' ',
};

/** A PDF often holds a radical for the character that looks the same. Unicode maps the Kangxi radicals, but not these. */
const RADICALS = {
  shapes: '⺠⻄⻅⻆⻉⻋⻓⻔⻘⻙⻚⻛⻜⻝⻢⻣⻤⻥⻦⻨⻩⻬⻮⻰⻳',
  characters: '民西见角贝车长门青韦页风飞食马骨鬼鱼鸟麦黄齐齿龙龟',
};

const AMBIGUOUS = /[著乾]/;
const PARTICLE_ZHE = /(?<![显土名原巨专编论卓昭遗译所])著(?![名作称述者])/g;
const DRY_GAN = /乾(?![隆坤])/g;

const units = new Uint16Array(0x10000);
let converters: ((text: string) => string)[] | undefined;

function foldCharacter(character: string): string {
  if (character in OVERRIDES) return OVERRIDES[character];
  if (RADICALS.shapes.includes(character)) return RADICALS.characters[RADICALS.shapes.indexOf(character)];
  if (/\p{Script=Han}/u.test(character)) {
    converters ??= [Converter({ from: 'tw', to: 'cn' }), Converter({ from: 'hk', to: 'cn' })];
    const plain = character.normalize('NFKC');
    return converters.map((convert) => convert(plain)).find((folded) => folded !== plain) ?? plain;
  }
  if (/[\uff01-\uff5e\ufe50-\ufe6b]/.test(character)) return character.normalize('NFKC').toLowerCase();
  if (/\p{Script=Latin}/u.test(character)) return character.normalize('NFD')[0].toLowerCase();
  return character.toLowerCase();
}

function foldUnit(code: number): number {
  const folded = foldCharacter(String.fromCharCode(code));
  return (units[code] = folded.length === 1 ? folded.charCodeAt(0) : code);
}

const CHUNK = 4096;

/** `text` in Simplified script, half width and lower case, without accents, and of the same length. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  let folded = '';
  for (let from = 0; from < text.length; from += CHUNK) {
    const codes: number[] = [];
    for (let at = from; at < Math.min(text.length, from + CHUNK); at++) {
      const code = text.charCodeAt(at);
      codes.push(units[code] || foldUnit(code));
    }
    folded += String.fromCharCode(...codes);
  }
  return AMBIGUOUS.test(folded) ? folded.replace(PARTICLE_ZHE, '着').replace(DRY_GAN, '干') : folded;
}
