// What the bilingual formats that are written back have in common.
import { abridge, detach } from '../../text/characters';
import { message, type Message } from '../../text/message';
import { bySide, type Language, type Span } from '../../text/types';
import type { Decoded } from '../encoding';
import { LONGEST_ID, type UnitFacts } from '../format';
import { FormatError } from '../formatError';
import type { Replacement } from '../replacements';
import type { Bilingual, Container } from './container';
import { verifyLine, verifyLineCount, verifyNoneSlipped, verifyReadBack } from './saveGuards';
import { showSegments, writeLine, type Segments, type Spell } from './segments';
import { spliceBytes } from './splice';

export interface Change {
  /** As the format writes it. Empty if the translation has been taken away. */
  readonly content: string;
  readonly now: Date;
}

export interface EditableUnit extends Segments {
  readonly facts: UnitFacts;
  readonly places: Record<keyof Segments, Span>;
  /** The file says that its target is no translation yet. */
  readonly isDraft?: boolean;
  /** Why the format's own tools would refuse this line, if they would. */
  objectionTo?(line: string): Message | undefined;
  /** An edit that several units give alike is made once. */
  edit(change: Change): Replacement[];
}

export interface Parsed extends Pick<Bilingual, 'notices' | 'script'> {
  readonly decoded: Decoded;
  readonly source: Language;
  readonly units: readonly EditableUnit[];
  /** Throws a `FormatError` for text that the file cannot hold. */
  readonly spell: Spell;
  /** Joins the edits of units that share a part of the file. */
  combine?(edits: readonly Replacement[]): Replacement[];
}

function viewsOf({ decoded, source, units, spell, notices, script }: Parsed): Bilingual {
  const shown = units.map((unit) => showSegments(unit, spell));
  const facts = units.map(({ facts, isDraft }, at) => ({
    ...facts,
    id: detach(facts.id),
    draft: isDraft ? shown[at].target : undefined,
  }));
  const views = bySide((language) => {
    const side = language === source ? 'source' : 'target';
    const places = { text: decoded.text, spans: units.map((unit) => unit.places[side]) };
    return { lines: shown.map((each) => each[side]), facts, pairing: 'place', places } as const;
  });
  return { views, source, notices, script };
}

function editsFor({ units, spell }: Parsed, lines: readonly string[], now: Date): Replacement[] {
  verifyLineCount(lines.length, units.length);
  const shown = units.map((unit) => showSegments(unit, spell));
  verifyNoneSlipped(lines, shown);
  const edits = units.flatMap((unit, at) => {
    if (lines[at] === shown[at].target) return [];
    try {
      verifyLine(lines[at], shown[at], unit);
      return unit.edit({ content: lines[at].trim() && writeLine(lines[at], shown[at], spell), now });
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw new FormatError(
        message('line {0}, unit {1}: {2}', at + 1, abridge(unit.facts.id, LONGEST_ID), error.reason),
      );
    }
  });
  return [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()];
}

export function editable(parse: (bytes: Buffer) => Parsed): Required<Pick<Container, 'readBoth' | 'save'>> {
  return {
    readBoth: (bytes) => viewsOf(parse(bytes)),
    save(bytes, lines, now) {
      const parsed = parse(bytes);
      const edits = editsFor(parsed, lines, now);
      if (edits.length === 0) return bytes;
      const saved = spliceBytes(bytes, parsed.decoded, parsed.combine?.(edits) ?? edits);
      verifyReadBack(lines, () => {
        const { units, spell } = parse(saved);
        return units.map((unit) => showSegments(unit, spell).target);
      });
      return saved;
    },
  };
}
