import { FileMap } from '../server/src/project/fileMap';
import { isSamePath, isWithin, LINUX, MACOS, WINDOWS } from '../server/src/project/pathRules';

/** Each system's path rules, and a project's folder under them. */
export const SYSTEMS = [
  ['Linux', LINUX, '/home/ann/job (1)'],
  ['macOS', MACOS, '/Users/Ann/译稿'],
  ['Windows', WINDOWS, 'C:\\Users\\安\\My Job'],
  ['the root of a drive', WINDOWS, 'd:\\'],
  ['a network share', WINDOWS, '\\\\office\\jobs\\2026'],
];

/** A disk that follows the given rules. The names of `files` count from `root`, with forward slashes. */
export function memoryDisk(rules, root, files) {
  const { path } = rules;
  const stored = new FileMap(rules);
  let changes = 0;
  const put = (file, content) =>
    stored.set(file, { file, bytes: Buffer.from(content), stamp: `${++changes}` });
  const stepsOf = (file) => file.split(path.sep).filter(Boolean);
  const under = (folder) =>
    stored.files().filter((file) => isWithin(file, folder, rules) && !isSamePath(file, folder, rules));
  const existing = (file) => {
    if (stored.has(file)) return stored.get(file);
    throw Object.assign(new Error(file), { code: 'ENOENT' });
  };
  const disk = {
    rules,
    root,
    file: (name) => path.resolve(root, name),
    text: (name) => stored.get(disk.file(name))?.bytes.toString(),
    save: (name, content) => put(disk.file(name), content),
    statusOf(file) {
      const { bytes, stamp = under(file).join() } = stored.get(file) ?? {};
      return stamp ? { isFolder: !bytes, size: bytes?.length ?? 0, changedAt: Date.now(), stamp } : undefined;
    },
    list(folder) {
      const routes = under(folder).map((file) => stepsOf(file).slice(stepsOf(folder).length));
      const kinds = new Map(routes.map((route) => [route[0], route.length === 1 ? 'file' : 'folder']));
      return Array.from(kinds, ([name, kind]) => ({ name, kind }));
    },
    read: (file) => existing(file).bytes,
    realPath: (file) => existing(file).file,
    write: (contents) => contents.forEach(({ file, content }) => put(file, content)),
    rename(from, to) {
      put(to, existing(from).bytes);
      stored.delete(from);
    },
  };
  for (const [name, content] of Object.entries(files)) disk.save(name, content);
  return disk;
}
