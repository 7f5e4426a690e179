// Files that clients send and that cannot be read, known by their first bytes whatever they are called.
import { message } from '../text/message';
import { FormatError } from './formatError';

/** Office keeps both its old formats and its encrypted files in a Compound File. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

export function refuseForeignKind(bytes: Buffer): void {
  const opening = bytes.toString('latin1', 0, 8);
  if (/^%PDF-\d/.test(opening))
    throw new FormatError(
      message('it is a PDF; ask for the file that it was made from, or save it as .docx'),
    );
  if (opening.startsWith('{\\rtf1')) throw new FormatError(message('it is an RTF file; save it as .docx'));
  if (!bytes.subarray(0, COMPOUND_FILE.length).equals(COMPOUND_FILE)) return;
  const hasStream = (name: string): boolean => bytes.includes(name, 0, 'utf16le');
  if (hasStream('EncryptedPackage') || hasStream('EncryptionInfo')) throw hasPassword();
  throw new FormatError(
    hasStream('Workbook') && !hasStream('WordDocument')
      ? message('it is in the old .xls format; save it as .xlsx')
      : message('it is in the old .doc format, or another of Office 2003; save it as .docx'),
  );
}

export function hasPassword(): FormatError {
  return new FormatError(message('it is protected by a password; save a copy without one'));
}

/** For a file whose name is of no format: slides, or the package of a translation tool. */
export function refuseUnreadable(bytes: Buffer): void {
  refuseForeignKind(bytes);
  if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04')
    throw new FormatError(
      message(
        'Duizhao does not read this kind of file; if it is a package, unpack it, or else ask for XLIFF',
      ),
    );
}
