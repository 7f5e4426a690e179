import type { Figures } from './editing';

/** The columns, and one more with each figure of the first named as a multiple of the second's. */
export function withRatio(
  columns: ReadonlyMap<string, Figures>,
  over: string,
  under: string,
): ReadonlyMap<string, Figures> {
  const [above, below] = [columns.get(over), columns.get(under)];
  if (!above || !below) return columns;
  const ratios = Object.keys(above).map((name): [string, number] => [name, above[name] / below[name]]);
  return new Map([...columns, [`${over} ÷ ${under}`, Object.fromEntries(ratios)]]);
}

const shown = (figure: number): string => (figure < 100 ? figure.toPrecision(3) : figure.toFixed(0));

export function printTable(columns: ReadonlyMap<string, Figures>): void {
  if (columns.size === 0) return;
  const all = [...columns.values()];
  console.log(`\n| Measure | ${[...columns.keys()].join(' | ')} |\n|${' --- |'.repeat(all.length + 1)}`);
  for (const name of new Set(all.flatMap((figures) => Object.keys(figures))))
    console.log(
      `| ${name} | ${all.map((figures) => (name in figures ? shown(figures[name]) : '')).join(' | ')} |`,
    );
}
