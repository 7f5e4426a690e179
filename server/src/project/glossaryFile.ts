import { addToTbx, readTbx } from '../exchange/tbx';
import { addToTermTable, readTermTable } from '../exchange/termTable';
import { Glossary } from '../lexicon/glossary';
import type { Sides } from '../text/types';
import type { Disk } from './disk';
import { withFile } from './errors';
import { exists, readFile, writeFile } from './files';

const isTbx = (file: string): boolean => /\.(?:tbx|xml)$/i.test(file);

export function readGlossary(file: string, disk: Disk): Glossary {
  return new Glossary(readFile(file, isTbx(file) ? readTbx : readTermTable, disk));
}

export function addToGlossary(file: string, terms: Sides<string>, disk: Disk): void {
  const before = exists(file, disk) ? readFile(file, (bytes) => bytes, disk) : Buffer.alloc(0);
  const delimiter = /\.csv$/i.test(file) ? ',' : '\t';
  const after = withFile(file, () =>
    isTbx(file) ? addToTbx(before, terms) : addToTermTable(before, terms, delimiter),
  );
  writeFile(file, after, disk);
}
