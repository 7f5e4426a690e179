import { containerOf } from '../documents/formats';
import { addToTbx, readTbx } from '../exchange/tbx';
import { addToTermTable, readTermSheets, readTermTable } from '../exchange/termTable';
import { Glossary, type TermEntry } from '../lexicon/glossary';
import { message } from '../text/message';
import type { Sides } from '../text/types';
import type { Disk } from './disk';
import { InputError, withFile } from './errors';
import { exists, readFile, writeFile } from './files';

const isTbx = (file: string): boolean => /\.(?:tbx|xml)$/i.test(file);

export function readGlossary(file: string, disk: Disk): Glossary {
  const container = containerOf(file);
  const read = (bytes: Buffer): TermEntry[] => {
    const sheets = container?.readTables?.(bytes);
    return sheets ? readTermSheets(sheets) : isTbx(file) ? readTbx(bytes) : readTermTable(bytes);
  };
  return new Glossary(readFile(file, read, disk));
}

export function addToGlossary(file: string, terms: Sides<string>, disk: Disk): void {
  if (containerOf(file)?.readTables)
    throw new InputError(file, message('a workbook is only read; add the term in your spreadsheet program'));
  const before = exists(file, disk) ? readFile(file, (bytes) => bytes, disk) : Buffer.alloc(0);
  const delimiter = /\.csv$/i.test(file) ? ',' : '\t';
  const after = withFile(file, () =>
    isTbx(file) ? addToTbx(before, terms) : addToTermTable(before, terms, delimiter),
  );
  writeFile(file, after, disk);
}
