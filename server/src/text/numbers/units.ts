// Units of measure and currencies: finding one beside a number, and converting between them.
import list from '../../../lists/units.json';
import { obtain } from '../collections';
import { listed } from '../lists';

export interface Unit {
  /** What it measures. Each currency is a kind of its own. */
  readonly kind: string;
  readonly size: number;
  /** A currency's rough worth in US dollars. */
  readonly worth?: number;
}

/** A unit's name in a text, with all that it may mean. */
export interface NamedUnit {
  readonly length: number;
  readonly units: readonly Unit[];
}

const BY_NAME = new Map<string, Unit[]>();
const NAMES = new Map<Unit, string[]>();

function define(unit: Unit, names: string[]): void {
  NAMES.set(unit, names);
  for (const name of names) obtain(BY_NAME, name, () => []).push(unit);
}

for (const [kind, sizes] of Object.entries(list.units))
  for (const [size, names] of Object.entries(sizes)) define({ kind, size: Number(size) }, listed(names));
for (const [kind, currency] of Object.entries(list.currencies)) {
  const { worth, names } = currency;
  define({ kind, size: 1, worth }, [...listed(names), kind.toLowerCase()]);
  if ('cents' in currency) define({ kind, size: 0.01, worth }, listed(currency.cents));
}

const LONGEST_NAME = Math.max(...Array.from(BY_NAME.keys(), (name) => name.length)) + 1;
const LETTER = /[a-z]/;

export function unitsNamed(name: string): readonly Unit[] {
  return BY_NAME.get(name) ?? [];
}

export function namesOf(unit: Unit): readonly string[] {
  return NAMES.get(unit) ?? [];
}

function lookUp(written: string, folded: string): Unit[] | undefined {
  const name = folded.replaceAll('-', ' ');
  return (
    BY_NAME.get(written) ??
    BY_NAME.get(name) ??
    (/[a-z]{2}s$/.test(name) && name !== 'has' ? BY_NAME.get(name.slice(0, -1)) : undefined)
  );
}

/** The unit whose name starts at `start`. `folded` is `text` folded. */
export function unitAt(text: string, folded: string, start: number): NamedUnit | undefined {
  for (let end = Math.min(folded.length, start + LONGEST_NAME); end > start; end--) {
    if (LETTER.test(folded[end - 1]) && /[a-z\d]/.test(folded.charAt(end))) continue;
    const units = lookUp(text.slice(start, end), folded.slice(start, end));
    if (units) return { length: end - start, units };
  }
  return undefined;
}

/** The unit whose name ends at `end`: US$, 新台币, 摄氏, Chapter. */
export function unitBefore(folded: string, end: number): NamedUnit | undefined {
  for (let start = Math.max(0, end - 12); start < end; start++) {
    if (LETTER.test(folded[start]) && LETTER.test(folded.charAt(start - 1))) continue;
    const name = folded.slice(start, end);
    const scale = (list.leadingUnits as Partial<Record<string, string>>)[name];
    // 元 and "dollars" follow their own number, so they say nothing of the next one.
    const canLead =
      /[$£￡€¥￥₩₹₽]$|^(?:[a-z]{2,3}\.?|[^元]+[币金]|[美欧港日]元)$/.test(name) && name !== 'yen';
    const units = scale ? unitsNamed(scale) : unitsNamed(name).filter(({ worth }) => canLead && worth);
    if (units.length) return { length: end - start, units };
  }
  return undefined;
}

export const isTemperature = ({ kind }: Unit): boolean => kind === 'celsius' || kind === 'fahrenheit';

/** What a value may come to in another unit. A temperature may be a level or a difference. */
export function converted(value: number, from: Unit, to: Unit): number[] {
  if (from.kind === to.kind) return [(value * from.size) / to.size];
  if (from.worth && to.worth) return [(value * from.size * from.worth) / (to.size * to.worth)];
  if (!isTemperature(from) || !isTemperature(to)) return [];
  return from.kind === 'celsius' ? [value * 1.8 + 32, value * 1.8] : [(value - 32) / 1.8, value / 1.8];
}
