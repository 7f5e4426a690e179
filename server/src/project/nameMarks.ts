// What the name of a file or folder says about its language.
import { EXTENSIONS } from '../documents/formats';
import type { Language } from '../text/types';

export interface Mark {
  readonly language: Language;
  /** As it is written: `zh-CN`, `EN`, `中文`. */
  readonly tag: string;
  /** The name on either side of the tag. */
  readonly before: string;
  readonly after: string;
  /** A language code that ends the name. `about-cn` and `en-route` may mean something else. */
  readonly isSure: boolean;
}

/** One way to read a name. Names that stand for the same text share a reading's stem and extension. */
export interface Reading {
  readonly stem: string;
  readonly extension: string;
  readonly mark?: Mark;
}

const ENGLISH_CODE = 'en(?:[-_]?(?:us|gb|uk|au|ca))?';
const CHINESE_CODE = 'zh(?:[-_]?han[st])?(?:[-_]?(?:cn|tw|hk|sg|mo|chs|cht))?';
const ENGLISH_IN_HAN = '英[文语語译譯]版?';
const CHINESE_IN_HAN = '(?:(?:简体|簡體|繁体|繁體|正體)(?:中文)?|中[文译譯])版?';
const ENGLISH = `${ENGLISH_CODE}|eng|english|${ENGLISH_IN_HAN}`;
const TAG = `${ENGLISH}|${CHINESE_CODE}|cn|tw|hk|ch[st]?|zho|chinese|${CHINESE_IN_HAN}`;

const IS_ENGLISH = new RegExp(`^(?:${ENGLISH})$`, 'i');
const IS_CODE = new RegExp(`^(?:${ENGLISH_CODE}|${CHINESE_CODE})$`, 'i');

const FORMS = [
  `(?<tag>${TAG})`,
  `(?<stem>.+?)[-_. ]+(?<tag>${TAG})`,
  `(?<stem>.+?) ?[(（[【](?<tag>${TAG})[)）\\]】]`,
  `(?<stem>.+?)(?<tag>${ENGLISH_IN_HAN}|${CHINESE_IN_HAN})`,
  `(?<tag>${TAG})[-_. ]+(?<stem>.+)`,
].map((form) => new RegExp(`^${form}$`, 'id'));

/** Named like prose, but read by programs. Each language's folder of a manual may have its own. `~$` is Office's lock. */
const FOR_PROGRAMS =
  /^(?:(?:CMakeLists|robots|requirements)\.txt|(?:package(?:-lock)?|tsconfig|_category_)\.json|mkdocs\.ya?ml|~\$.*|.*\.duizhao\.json)$/;

function readingsOf(base: string, extension: string): Reading[] {
  const plain = { stem: base, extension };
  const match = FORMS.find((form) => form.test(base))?.exec(base);
  const span = match?.indices?.groups?.tag;
  if (!match?.groups || !span) return [plain];
  const { tag, stem = '' } = match.groups;
  const [before, after] = [base.slice(0, span[0]), base.slice(span[1])];
  const isSure = IS_CODE.test(tag) && after === '';
  const language = IS_ENGLISH.test(tag) ? 'en' : 'zh';
  const marked: Reading = { stem, extension, mark: { language, tag, before, after, isSure } };
  return isSure ? [marked] : [marked, plain];
}

/** As it is written; empty unless a format has it. */
function formatExtensionOf(name: string): string {
  const known = EXTENSIONS.find((extension) => name.toLowerCase().endsWith(extension));
  return known ? name.slice(-known.length) : '';
}

/** Whether a file of this name is taken in by a pattern for its whole folder. */
export function isJobName(name: string): boolean {
  return formatExtensionOf(name) !== '' && (name.endsWith('.txt') || !FOR_PROGRAMS.test(name));
}

/** The marked reading comes first. A file that is not prose has none. */
export function readFileName(name: string): Reading[] {
  if (FOR_PROGRAMS.test(name)) return [];
  const extension = formatExtensionOf(name);
  const readings = readingsOf(name.slice(0, name.length - extension.length), extension);
  if (extension) return readings;
  // The tag may stand in place of the extension, as in report.en, but logo.png and en.css are no prose.
  return name.includes('.') ? readings.filter(({ mark }) => mark?.before.endsWith('.')) : readings;
}

export function readFolderName(name: string): Reading[] {
  return readingsOf(name, '');
}

/** The name of the partner that a marked file would have: `x_EN.txt` for `x_CN.txt`. */
export function partnerName({ language, tag, before, after }: Mark, extension: string): string {
  const other = language === 'en' ? 'zh' : 'en';
  const isShouted = /^[A-Z]+$/.test(tag) && !before.endsWith('.');
  return before + (isShouted ? other.toUpperCase() : other) + after + extension;
}

export function isTraditional({ tag }: Mark): boolean {
  return /hant|tw|hk|mo|cht|繁|正/i.test(tag);
}
