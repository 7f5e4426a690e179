// The ZIP package of a Word or Excel file, with the relations between its parts.
import { unzipSync, zipSync } from 'fflate';
import { message } from '../../text/message';
import { hasPassword, refuseForeignKind } from '../foreignKinds';
import { FormatError } from '../formatError';
import { decodeXml, readXml } from '../xml';

/** In megabytes, all parts together. */
const MOST_UNPACKED = 200;

export interface Relation {
  readonly id: string;
  /** The last word of its address, which transitional and strict files share. */
  readonly type: string;
  readonly part: string;
}

const damaged = (): FormatError => new FormatError(message('it is damaged or cut off; ask for it again'));

/** Where the relations of a part are listed. Those of the package are the empty part's. */
export const relationsPartOf = (part: string): string => part.replace(/[^/]*$/, '_rels/$&.rels');

function resolve(from: string, target: string): string {
  const steps = target.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const step of target.split('/'))
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  return steps.join('/');
}

export class Archive {
  /** By their lower case, since tools differ in that and in their slashes. */
  private readonly names = new Map<string, string>();

  constructor(private readonly bytes: Buffer) {
    refuseForeignKind(bytes);
    if (bytes.length === 0) throw new FormatError(message('it is empty'));
    if (bytes.toString('latin1', 0, 2) !== 'PK')
      throw new FormatError(message('it is not a Word or Excel file, although it is named like one'));
    if (bytes[6] & 1) throw hasPassword();
    let size = 0;
    this.unpack(({ name, originalSize }) => {
      this.names.set(name.toLowerCase().replaceAll('\\', '/'), name);
      size += originalSize;
      return false;
    });
    // No part is unpacked past the size that it states.
    if (size > MOST_UNPACKED * 2 ** 20)
      throw new FormatError(message('it unpacks to more than the limit of {0} MB', MOST_UNPACKED));
  }

  has(part: string): boolean {
    return this.names.has(part.toLowerCase());
  }

  /** Hands a part's text to `read`, whose complaints about XML mean a damaged file. */
  read<Result>(part: string, read: (xml: string) => Result): Result {
    const name = this.names.get(part.toLowerCase());
    if (name === undefined) throw damaged();
    const content = this.unpack((entry) => entry.name === name)[name];
    try {
      return read(decodeXml(Buffer.from(content.buffer, content.byteOffset, content.length)).text);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw new FormatError(message('its part {0} is damaged: {1}', part, error.reason));
    }
  }

  relationsOf(part: string): Relation[] {
    const relations: Relation[] = [];
    if (!this.has(relationsPartOf(part))) return relations;
    this.read(relationsPartOf(part), (xml) =>
      readXml(xml, {
        open(path) {
          const { Id: id, Type: type, Target: target, TargetMode: mode } = path[path.length - 1].attributes;
          if (id && type && target && mode !== 'External')
            relations.push({ id, type: type.slice(type.lastIndexOf('/') + 1), part: resolve(part, target) });
        },
      }),
    );
    return relations;
  }

  get mainPart(): string {
    const main = this.relationsOf('').find(({ type }) => type === 'officeDocument');
    if (!main)
      throw new FormatError(message('it is not a Word or Excel file, although it is named like one'));
    return main.part;
  }

  /** A copy in which some parts are new or replaced. */
  with(parts: ReadonlyMap<string, string>): Buffer {
    const all = this.unpack(() => true);
    for (const [part, xml] of parts)
      all[this.names.get(part.toLowerCase()) ?? part] = Buffer.from(
        xml.replace(/^(<\?xml[^>]*encoding=["'])[^"']*/, '$1UTF-8'),
      );
    return Buffer.from(zipSync(all));
  }

  private unpack(
    filter: (entry: { name: string; originalSize: number }) => boolean,
  ): Record<string, Uint8Array> {
    try {
      return unzipSync(this.bytes, { filter });
    } catch {
      throw damaged();
    }
  }
}
