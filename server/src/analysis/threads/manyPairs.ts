// Many pairs that are each checked once, as by a command. A long one is shared with the review thread. A short one is
// not worth that, so that thread takes whole ones while this one goes on to the next.
import type { Alignment } from '../../align/alignment';
import { finish } from '../../text/work';
import type { LivePair } from '../livePair';
import { ReviewThread } from './reviewThread';
import { reviewAhead, WORTH_A_THREAD } from './together';

export interface Aligned {
  readonly pair: LivePair;
  readonly alignment: Alignment;
}

/** In pairs: how far this thread may run ahead of the other. */
const MOST_AHEAD = 16;

/** Gives each item back, in order, once its pair is ready for `check`. One that has no pair just keeps its place. */
export async function* reviewedInTurn<Item extends { readonly aligned?: Aligned }>(
  items: Iterable<Item>,
): AsyncGenerator<Item> {
  const queue: { readonly item: Item; awaited?: Promise<unknown> }[] = [];
  let thread: ReviewThread | undefined;
  let beadsSoFar = 0;
  try {
    for (const item of items) {
      const turn: (typeof queue)[number] = { item };
      queue.push(turn);
      if (item.aligned) {
        const { pair, alignment } = item.aligned;
        await reviewAhead(pair, alignment);
        const backlog = pair.backlogOf(alignment);
        if (backlog.beads.length <= WORTH_A_THREAD) {
          if (beadsSoFar > WORTH_A_THREAD) thread ??= new ReviewThread(pair.engine.parts.openThread);
          beadsSoFar += backlog.beads.length;
          turn.awaited = thread?.offer(backlog)?.then(() => (turn.awaited = undefined));
        }
        if (!turn.awaited) finish(pair.review(backlog.beads));
      }
      // The answers of the other thread come in now.
      await new Promise((resolve) => setImmediate(resolve));
      if (queue.length > MOST_AHEAD) await queue[0].awaited;
      for (; queue.length > 0 && !queue[0].awaited; queue.shift()) yield queue[0].item;
    }
    for (const { item, awaited } of queue) {
      await awaited;
      yield item;
    }
  } finally {
    thread?.close();
  }
}
