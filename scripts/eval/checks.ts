// The checks on whole documents: how quiet they are on good ones, and what they find of planted and of real faults.
import { risksOf } from '../../server/src/analysis/risks';
import { SENSITIVITIES } from '../../server/src/checks/scorers';
import { groupBy, mean, sum } from '../../server/src/text/collections';
import { MEASURING_SETS, type RatedPair } from '../data/sets';
import { isWrong } from '../data/verdicts';
import { columns, mapTo, type Harness, type Reading } from './harness';
import { flaggedPairs, jobsByGenre, news, reportOn, warningsIn, type Job, type PairedText } from './jobs';
import { areaUnderCurve, calibrationError } from './measures';
import { challengeTexts, goodTranslations, withFaults, type PlantedPair } from './planting';

type Figures = Record<string, number>;

/** The places, in every eight pairs, that are spoilt in turn. */
const PLACES = [1, 4, 6];
const QUICK_GENRES = ['news', 'manuals', 'law'];
/** With fewer sources that have both a good and a bad translation, their order says nothing. */
const LEAST_SOURCES = 30;

const percent = (flags: readonly boolean[]): number => 100 * mean(flags.map(Number));

const chineseSentences = ({ zh }: Job): number =>
  zh.flatMap((line) => line.split(/[。！？]/)).filter((part) => /\p{Script=Han}{2}/u.test(part)).length;

function quiet({ data, engine, quick }: Harness, reading?: Reading): Figures {
  const jobs = jobsByGenre(data);
  return mapTo(
    quick ? QUICK_GENRES : Object.keys(jobs),
    (genre) =>
      (100 * sum(jobs[genre].map((job) => warningsIn(reportOn(engine, job, reading)).length))) /
      sum(jobs[genre].map(chineseSentences)),
  );
}

function found({ engine }: Harness, texts: readonly PairedText<PlantedPair>[], reading?: Reading): Figures {
  const faults = texts.flatMap((text) =>
    flaggedPairs(engine, text, reading).flatMap((isFlagged, at) => {
      const { kind } = text.pairs[at];
      return kind ? [{ kind, isFlagged }] : [];
    }),
  );
  const byKind = groupBy(faults, ({ kind }) => kind);
  return mapTo([...byKind.keys()].sort(), (kind) =>
    percent(byKind.get(kind)?.map(({ isFlagged }) => isFlagged) ?? []),
  );
}

function planted(harness: Harness, texts: readonly PairedText[], reading?: Reading): Figures {
  const spoilt = texts.flatMap((text) => {
    const flagged = flaggedPairs(harness.engine, text, reading);
    return PLACES.map((place) => withFaults(text, flagged, place));
  });
  return found(harness, spoilt, reading);
}

function runningTexts({ data, quick }: Harness): PairedText[] {
  if (quick) return news(data, 600);
  return [
    ...news(data, 600),
    { source: 'en', pairs: data.pairs('clean', 'flores-hant').slice(0, 500) },
    { source: 'en', pairs: data.pairs('clean', 'finance-hant').slice(0, 300) },
    { source: 'zh', pairs: data.matchedBeads('political').slice(0, 400) },
  ];
}

function againstRaters({ engine }: Harness, rows: readonly RatedPair[]): Figures {
  const judged = rows.filter((row) => row.split === 'measure' && isWrong(row) !== undefined);
  const rated = [...groupBy(judged, ({ system }) => system).values()].flatMap((pairs) => {
    const source = pairs[0].source ?? 'zh';
    const flagged = flaggedPairs(engine, { pairs, source });
    const risks = risksOf(reportOn(engine, { ...columns(pairs), source, layout: 'paired' }));
    return pairs.map((pair, at) => ({
      pair,
      key: `${pair.human} ${pair[source]}`,
      risk: risks[at],
      isFlagged: flagged[at],
    }));
  });
  const [bad, good] = [true, false].map((verdict) => rated.filter(({ pair }) => isWrong(pair) === verdict));
  const area = (scoreOf: (row: (typeof rated)[number]) => number): number =>
    100 * areaUnderCurve(bad.map(scoreOf), good.map(scoreOf));
  const rivals = groupBy(good, ({ key }) => key);
  const sameSource = bad.flatMap(({ key, risk }) => {
    const risks = rivals.get(key)?.map((rival) => rival.risk);
    return risks ? [areaUnderCurve([risk], risks)] : [];
  });
  return {
    'major errors flagged': percent(bad.map(({ isFlagged }) => isFlagged)),
    'good ones flagged': percent(good.map(({ isFlagged }) => isFlagged)),
    AUC: area(({ risk }) => risk),
    'AUC of length alone': area(({ pair }) => pair.en.length),
    ...(sameSource.length > LEAST_SOURCES && { 'same source': 100 * mean(sameSource) }),
    'calibration error':
      100 *
      calibrationError(
        rated.map(({ risk, pair }) => ({ confidence: risk, isRight: isWrong(pair) === true })),
      ),
  };
}

function evaluatePairs(harness: Harness): void {
  const { data, engine } = harness;
  const sets = MEASURING_SETS.filter((name) => name.startsWith('flores'));
  const reports = mapTo(sets, (name) =>
    reportOn(engine, { ...columns(data.pairs('clean', name)), source: 'en', layout: 'paired' }),
  );
  const perPair = (count: (name: string) => number): Figures =>
    mapTo(sets, (name) => count(name) / reports[name].reviews.length);
  harness.table('Checks, %', 1, {
    'clean pairs flagged': perPair(
      (name) => 100 * new Set(warningsIn(reports[name]).map(({ bead }) => bead)).size,
    ),
  });
  harness.table('Hints', 2, {
    'for each clean pair': perPair(
      (name) => reports[name].entries.filter(({ severity }) => severity === 'hint').length,
    ),
  });
}

export function evaluateChecks(harness: Harness): void {
  const { data, engine, quick } = harness;
  evaluatePairs(harness);
  harness.table('Warnings for 100 sentences', 1, { published: quiet(harness) });
  harness.table('Planted faults flagged, %', 1, {
    running: planted(harness, runningTexts(harness)),
    ...(!quick && { fiction: planted(harness, [{ source: 'zh', pairs: data.matchedBeads('novels') }]) }),
  });
  const items = data.challenges();
  harness.table('Challenge, %', 1, {
    flagged: {
      ...found(harness, challengeTexts(items)),
      'good ones': percent(flaggedPairs(engine, { source: 'zh', pairs: goodTranslations(items) })),
    },
  });
  harness.table(
    'Against raters, %',
    1,
    mapTo(quick ? ['critical-2021'] : ['mqm-2020', 'critical-2021'], (name) =>
      againstRaters(harness, data.rated(name)),
    ),
  );
}

/** What each setting finds and costs. */
export function evaluateSensitivities(harness: Harness): void {
  const texts = news(harness.data, 600);
  const fiction: PairedText[] = [{ source: 'zh', pairs: harness.data.matchedBeads('novels') }];
  const bySetting = (measure: (reading: Reading) => Figures): Record<string, Figures> =>
    mapTo(SENSITIVITIES, (sensitivity) => measure({ sensitivity }));
  harness.table(
    'Warnings for 100 sentences',
    1,
    bySetting((reading) => quiet(harness, reading)),
  );
  harness.table(
    'Planted in news, % flagged',
    1,
    bySetting((reading) => planted(harness, texts, reading)),
  );
  harness.table(
    'Planted in fiction, % flagged',
    1,
    bySetting((reading) => planted(harness, fiction, reading)),
  );
}
