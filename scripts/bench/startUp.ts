// How soon the command and the server first speak, beside an earlier release if one is named.
import { quantile } from '../eval/measures';
import { DIST } from '../paths';
import type { Book } from './books';
import { timeCommand } from './command';
import { openToFirstHover, type Figures } from './editing';

const ROUNDS = 7;

async function once(dist: string, line: Book, book: Book): Promise<Figures> {
  const { client, milliseconds } = await openToFirstHover(book, dist);
  client.kill();
  return {
    'first hover in the book, ms': milliseconds,
    'check of one line, ms': timeCommand(['check', line.files.en, line.files.zh], { dist }).milliseconds,
  };
}

/** Medians. The builds take turns, so that a slow spell of the machine falls on both. */
export async function benchStartUp(line: Book, book: Book, earlier?: string): Promise<Map<string, Figures>> {
  const builds = new Map([['this build', DIST], ...(earlier ? [['earlier', earlier] as const] : [])]);
  const rounds: Record<string, Figures>[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push({});
    for (const [name, dist] of builds) rounds[round][name] = await once(dist, line, book);
  }
  const medians = (build: string): Figures =>
    Object.fromEntries(
      Object.keys(rounds[0][build]).map((measure) => [
        measure,
        quantile(
          rounds.map((round) => round[build][measure]),
          0.5,
        ),
      ]),
    );
  return new Map(Array.from(builds.keys(), (build) => [build, medians(build)]));
}
