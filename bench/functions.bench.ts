// The cost of cell functions as Excel calls them: through dist/functions.js, with the invocation appended.
import { CATALOG } from '../src/functions/catalog';
import type { CellFunction } from '../src/functions/declaration';
import { readArgument } from '../src/functions/read';
import { loadFunctions } from '../test/functions/bundle';
import { holdTo, medianTime } from './measure';

const CALLS_PER_SAMPLE = 500;
const [FEW_CELLS, MANY_CELLS] = [1000, 10000];
const ROUNDS = 5;

const functions = loadFunctions();
const invocation = {};

function isScalar({ arguments: declared, result }: CellFunction): boolean {
  return !result.spills && declared.every(({ kind }) => kind === 'number' || kind === 'choice');
}

function scalarCalls() {
  return CATALOG.filter(isScalar).flatMap((declaration) =>
    declaration.examples.map((example) => {
      const args = declaration.arguments.map((argument, index) =>
        index < example.args.length ? readArgument(argument, example.args[index]) : null,
      );
      const implementation = functions.get(declaration.name)!;
      const all = [...args, invocation];
      const run = () => {
        for (let call = 0; call < CALLS_PER_SAMPLE; call++) implementation(...all);
      };
      return { name: declaration.name, run };
    }),
  );
}

function measureScalars(): void {
  const calls = scalarCalls();
  // The wrapper is shared, so it must have seen every function before any is timed.
  for (const { run } of calls) run();
  const times = calls
    .map(({ name, run }) => ({ name, micros: (1000 * medianTime(run, 60)) / CALLS_PER_SAMPLE }))
    .sort((a, b) => b.micros - a.micros);
  holdTo(`median of ${times.length} scalar examples`, times[times.length >> 1].micros, 1, 'µs');
  for (const [rank, { name, micros }] of times.entries()) {
    if (rank < 5 || micros > 1) holdTo(name, micros, 1, 'µs');
  }
}

/** Unsorted, repeatable values between two bounds, as a column. */
function column(cells: number, low: number, high: number): number[][] {
  return Array.from({ length: cells }, (_, index) => [low + ((index * 7919) % (high - low))]);
}

const RANGE_ARGUMENTS: Record<string, (cells: number) => unknown[]> = {
  GEAR_RATIO: (cells) => [column(cells, 20, 60), column(cells, 20, 60)],
  SHAFT_REACTIONS: (cells) => [9000, column(cells, -500, 10007), column(cells, -100, 900)],
  SHAFT_MAXMOMENT: (cells) => [9000, column(cells, -500, 10007), column(cells, -100, 900)],
  SHAFT_DEFLECTION: (cells) => [50, 9000, column(cells, -500, 10007), column(cells, -100, 900), 4000, null],
  SHAFT_CRITSPEED: (cells) => [50, 9000, column(cells, -500, 10007), column(cells, 1, 100), null],
};

function measureRanges(): void {
  const nLogN = (MANY_CELLS * Math.log(MANY_CELLS)) / (FEW_CELLS * Math.log(FEW_CELLS));
  for (const { name, arguments: declared } of CATALOG) {
    if (!declared.some(({ kind }) => kind === 'numbers')) continue;
    const timeFor = (cells: number) => {
      const args = RANGE_ARGUMENTS[name](cells);
      return medianTime(() => functions.get(name)!(...args, invocation), 60);
    };
    // The sizes take turns, so that a busy moment does not fall on one of them alone.
    const rounds = Array.from({ length: ROUNDS }, () => [timeFor(FEW_CELLS), timeFor(MANY_CELLS)]);
    const [few, many] = [0, 1].map((size) => Math.min(...rounds.map((round) => round[size])));
    holdTo(`${name}, ${MANY_CELLS} cells`, many, 50, 'ms');
    holdTo(`${name}, growth from ${FEW_CELLS} cells`, many / few, nLogN, 'times');
  }
}

measureScalars();
measureRanges();
