import type { Pairs } from './pairs';
import type { Cursor } from './protocol';
import type { Publisher } from './publisher';

/** Lights what answers to the cursor, and has the sentence that it left checked. */
export async function followCursor(pairs: Pairs, publisher: Publisher, cursor: Cursor): Promise<void> {
  const { uri, range, version } = cursor;
  const file = pairs.source.pathOf(uri);
  if (file) pairs.touch(file);
  const membership = await pairs.membershipOf(uri);
  if (version !== undefined && version !== pairs.source.bufferOf(uri)?.document.version) return;
  for (const session of pairs.all) if (session !== membership?.session) session.putDown();
  if (!membership?.session) return;
  membership.session.moveCursor(membership.session.languageAt(range.start, membership.language), range);
  await pairs.answer(uri, range.start, (snapshot, _, session) => {
    publisher.decorate(session, snapshot);
  });
}
