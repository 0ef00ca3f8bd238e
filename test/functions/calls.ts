// Calls the built bundle the way Excel does, and compares what comes back.
import { functionNamed } from '../../src/functions/catalog';
import { CellError, loadFunctions } from './bundle';

/** Property tests repeat exactly. */
export const SEEDED = { seed: 20261218, numRuns: 200 };

/** Left-out arguments arrive as null, and an invocation follows. An error comes back as a CellError. */
export function callerFor(office?) {
  const functions = loadFunctions(office);
  return (name, ...args) => {
    const padding = functionNamed(name)
      .arguments.slice(args.length)
      .map(() => null);
    try {
      return functions.get(name)(...args, ...padding, {});
    } catch (error) {
      if (error instanceof CellError) return error;
      throw error;
    }
  };
}

export const call = callerFor();

/** A matcher for a value or rows of them, with numbers held to a relative tolerance. */
export function near(expected, tolerance = 1e-4) {
  if (Array.isArray(expected)) return expected.map((each) => near(each, tolerance));
  if (typeof expected !== 'number') return expected;
  return within(expected, tolerance * Math.abs(expected) + 1e-12);
}

export function within(expected, difference) {
  return {
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch: (actual) => typeof actual === 'number' && Math.abs(actual - expected) <= difference,
    toAsymmetricMatcher: () => `${expected} ± ${difference}`,
  };
}

/** A matcher for an error whose message holds all these words, in this order. */
export function errorWith(code, ...words) {
  const pattern = words.map((word) => word.replace(/[^\w\s]/g, '\\$&')).join('.*');
  return { code, message: expect.stringMatching(new RegExp(pattern)) };
}

/** The first `count` values of a labeled table's row. */
export function rowOf(table, symbol, count = 1) {
  const values = table.find((row) => row[1] === symbol)?.slice(2, 2 + count);
  return count === 1 ? values?.[0] : values;
}
