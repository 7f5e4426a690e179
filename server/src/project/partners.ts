// Finds a file's partners: by the user's patterns, then by marks in names and folders, and by content where those leave doubt.
import { containerOf, FORMATS, layoutOf, partnerExtensionsOf } from '../documents/formats';
import { bySide, otherLanguage, type Language } from '../text/types';
import { languageOf, mayBeIn, mayBePair } from './contents';
import { isTraditional, partnerName, readFileName, type Mark } from './nameMarks';
import { memberOf, pairOf, type Member, type PairFiles } from './pairing';
import { parallelFolders, type Folders } from './parallelFolders';
import { isSamePath } from './pathRules';
import { matchPatterns } from './patterns';
import { readSide, sidesOf } from './sides';

export interface PairingView extends Folders {
  /** The opening of a file's text; empty if it cannot be read. */
  headOf(file: string): string;
  /** Whether a file that is edited in its own text has both languages. */
  hasBothInText(file: string): boolean;
  /** Whether one is a link to the other. */
  isSameFile(files: PairFiles): boolean;
  /** A pair that is being worked on stays one, whatever is typed into it. */
  isInUse?(files: PairFiles): boolean;
}

export interface Found extends Member {
  /** It has no partner, and `partners` says where one would be. */
  readonly isAlone: boolean;
}

interface Candidate {
  readonly partner: string;
  /** Of the file that the search is for. */
  readonly language: Language;
  readonly own?: Mark;
  readonly other?: Mark;
  /** The lower, the more plainly the two belong together. */
  readonly rank: number;
}

/** Added to the rank of a partner in another format. */
const OTHER_FORMAT = 8;

const USUAL_TAGS = ['zh', 'zh-cn', 'zh-hans', 'zh-tw', 'zh-hant', 'zh-hk'];

/** Two marks beat one; then one folder beats two; then marks that are written alike beat others. */
function rankOf(own: Mark | undefined, other: Mark | undefined, isBeside: boolean): number {
  return (own && other ? 0 : 4) + (isBeside ? 0 : 2) + (own?.before === other?.before ? 0 : 1);
}

function tagOrder({ other }: Candidate): number {
  const at = USUAL_TAGS.indexOf(other?.tag.toLowerCase().replace('_', '-') ?? '');
  return at < 0 ? USUAL_TAGS.length : at;
}

function holdsPair(file: string, { partner, language, own, other }: Candidate, disk: PairingView): boolean {
  const files = pairOf(file, language, partner);
  // Under two sure marks the wrong language is a fault to report.
  if ((own?.isSure && other?.isSure) || disk.isInUse?.(files)) return true;
  return !disk.isSameFile(files) && mayBePair(bySide((side) => disk.headOf(files[side])));
}

/** Every file that could be the partner, the likeliest first. */
function candidatesFor(file: string, disk: PairingView): Candidate[] {
  const { path } = disk.rules;
  const [home, name] = [path.dirname(file), path.basename(file)];
  const readings = readFileName(name);
  const places = readings.some(({ extension, mark }) => extension || mark) ? parallelFolders(home, disk) : [];
  const clash = (a?: Mark, b?: Mark): boolean => Boolean(a && b && a.language !== b.language);
  const candidates: Candidate[] = [];
  for (const place of [{ folder: home }, ...places])
    for (const reading of readings)
      for (const entry of [reading.extension, ...partnerExtensionsOf(reading.extension)].flatMap(
        (extension) => disk.listingOf(place.folder).files.like({ ...reading, extension }),
      )) {
        if (clash(reading.mark, place.own) || clash(entry.mark, place.other)) continue;
        const [own, other] = [reading.mark ?? place.own, entry.mark ?? place.other];
        const language = own?.language ?? (other && otherLanguage(other.language));
        if (!language || language === other?.language) continue;
        const partner = path.join(place.folder, entry.name);
        const isAlike = entry.extension.toLowerCase() === reading.extension.toLowerCase();
        const rank = rankOf(own, other, place.folder === home) + (isAlike ? 0 : OTHER_FORMAT);
        candidates.push({ partner, language, own, other, rank });
      }
  return candidates
    .filter(
      (candidate) => !isSamePath(candidate.partner, file, disk.rules) && holdsPair(file, candidate, disk),
    )
    .sort((a, b) => a.rank - b.rank || tagOrder(a) - tagOrder(b) || (a.partner < b.partner ? -1 : 1));
}

/** A Chinese file has one English partner, the likeliest; an English file has all that choose it. */
function isChosen(file: string, candidate: Candidate, disk: PairingView): boolean {
  const files = pairOf(file, candidate.language, candidate.partner);
  const rivalsOf = (language: Language): Candidate[] =>
    candidatesFor(files[language], disk).filter((each) => each.language === language);
  if (rivalsOf('zh').some(({ rank }) => rank < candidate.rank)) return false;
  if (candidate.language === 'zh' ? candidate.own : candidate.other) return true;
  // Beside README.en.md and README.zh.md, README.md is neither. Beside README.zh-TW.md it may be the other script.
  const isEnglish = languageOf(disk.headOf(files.zh)) === 'en';
  return rivalsOf('en').every(({ other }) => !other || (!isEnglish && isTraditional(other)));
}

/** A path as the disk spells it, or undefined if no file is there. */
function locate(wanted: string, from: string, disk: PairingView): string | undefined {
  const { path } = disk.rules;
  const route = path.relative(from, path.dirname(wanted));
  // The route to another drive is absolute.
  const { root } = path.parse(route);
  let folder = root || from;
  for (const step of route.slice(root.length).split(path.sep))
    folder = path.join(folder, disk.listingOf(folder).folders.spellingOf(step) ?? step);
  const name = disk.listingOf(folder).files.spellingOf(path.basename(wanted));
  return name && path.join(folder, name);
}

/** Where the partner of a file would be, if its path plainly asks for one. */
function expectedFor(file: string, disk: PairingView): Member | undefined {
  const { path } = disk.rules;
  const [home, name] = [path.dirname(file), path.basename(file)];
  const { mark, extension } = readFileName(name).at(0) ?? {};
  if (!extension || mark?.isSure) return memberOf(file, [], disk.rules);
  const place = parallelFolders(home, disk).find(({ own, other }) => own && other);
  if (place?.own && mayBeIn(place.own.language, disk.headOf(file)))
    return { language: place.own.language, partners: [path.join(place.folder, name)] };
  if (mark?.language === 'zh' && mark.before && languageOf(disk.headOf(file)) === 'zh')
    return { language: 'zh', partners: [path.join(home, partnerName(mark, extension))] };
  return undefined;
}

/** Undefined for a file that has no partner and asks for none. The file itself need not exist. */
export function findPartners(
  file: string,
  patterns: readonly PairFiles[],
  disk: PairingView,
): Found | undefined {
  const { file: real, side } = readSide(file);
  if (side) return { language: side, partners: [sidesOf(real)[otherLanguage(side)]], isAlone: false };
  const home = disk.rules.path.dirname(file);
  const present = (member: Member | undefined): string[] =>
    member?.partners.flatMap((partner) => locate(partner, home, disk) ?? []) ?? [];
  const paired = (language: Language, partners: string[]): Found => ({
    language,
    partners: [...new Set(partners)],
    isAlone: false,
  });
  const named = matchPatterns(file, patterns, disk.rules);
  if (named && present(named).length > 0) return paired(named.language, present(named));

  const isTaken = ({ partner }: Candidate): boolean =>
    present(matchPatterns(partner, patterns, disk.rules)).length > 0;
  const chosen = candidatesFor(file, disk).filter((each) => !isTaken(each) && isChosen(file, each, disk));
  if (chosen.length > 0) {
    const [{ language }] = chosen;
    return paired(
      language,
      chosen.filter((each) => each.language === language).map(({ partner }) => partner),
    );
  }
  if (disk.hasBothInText(file)) return paired('zh', [file]);
  // An empty file would be no container, so none is asked for.
  if (containerOf(file) ?? FORMATS[layoutOf(file)].isOftenAlone) return undefined;
  const expected = named ?? expectedFor(file, disk);
  // A file that is there, and was turned down, is not one to create.
  return expected && present(expected).length === 0 ? { ...expected, isAlone: true } : undefined;
}
