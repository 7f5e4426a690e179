import { fileKey, type PathRules } from './pathRules';

/** A map by path, in which all spellings of one file are one key. It gives back the spelling that was set last. */
export class FileMap<Value> {
  private readonly byKey = new Map<string, [file: string, value: Value]>();

  constructor(private readonly rules: PathRules) {}

  get size(): number {
    return this.byKey.size;
  }

  has(file: string): boolean {
    return this.byKey.has(fileKey(file, this.rules));
  }

  get(file: string): Value | undefined {
    return this.byKey.get(fileKey(file, this.rules))?.[1];
  }

  set(file: string, value: Value): void {
    this.byKey.set(fileKey(file, this.rules), [file, value]);
  }

  delete(file: string): void {
    this.byKey.delete(fileKey(file, this.rules));
  }

  clear(): void {
    this.byKey.clear();
  }

  files(): string[] {
    return Array.from(this, ([file]) => file);
  }

  [Symbol.iterator](): Iterator<[file: string, value: Value]> {
    return this.byKey.values();
  }
}
