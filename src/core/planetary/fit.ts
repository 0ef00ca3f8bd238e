// The closest that a train can come to its targets if its sets could have any proportions.
import { clamp } from '../math';

/** How far each gear is from its target, as a fraction, given each set's ln(ring / sun). */
export type Misses = (proportions: readonly number[]) => number[];

export interface Fit {
  readonly proportions: readonly number[];
  readonly misses: readonly number[];
  /** Of each gear's miss, for each set. */
  readonly slopes: readonly (readonly number[])[];
  /** Each gear's part in the largest miss; they add up to 1. Gears with a part pull against each other. */
  readonly weights: readonly number[];
}

const STEPS = 12;
const REWEIGHTINGS = 25;
const SWEEPS = 12;
const DIFFERENCE = 1e-3;
const LONGEST_STEP = 0.4;
/** Keeps a set that no target decides where it is. */
const DAMPING = 1e-6;
/** Keeps fitting the gears that do not decide the largest miss. */
const LEAST_WEIGHT = 1e-3;

export const largestMiss = (misses: readonly number[]) => Math.max(...misses.map(Math.abs));

/** The largest miss, with a little of the others so that they do not drift. */
export function badness(misses: readonly number[]): number {
  return (
    largestMiss(misses) + (0.1 * misses.reduce((total, miss) => total + Math.abs(miss), 0)) / misses.length
  );
}

/**
 * The step within bounds that makes the largest of the linearized misses least, by Lawson's iteration: least
 * squares, each time with more weight on the gears that miss most.
 */
function minimaxStep(
  misses: readonly number[],
  slopes: Fit['slopes'],
  bounds: readonly (readonly number[])[],
) {
  const step = slopes.map(() => 0);
  const left = [...misses];
  let weights = misses.map(() => 1 / misses.length);
  for (let round = 0; round < REWEIGHTINGS; round++) {
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      slopes.forEach((slope, set) => {
        let [pull, stiffness] = [DAMPING * step[set], DAMPING];
        slope.forEach((value, gear) => {
          pull += (weights[gear] + LEAST_WEIGHT) * value * left[gear];
          stiffness += (weights[gear] + LEAST_WEIGHT) * value ** 2;
        });
        const change = clamp(step[set] - pull / stiffness, bounds[set][0], bounds[set][1]) - step[set];
        step[set] += change;
        slope.forEach((value, gear) => (left[gear] += value * change));
      });
    }
    const raised = weights.map((weight, gear) => weight * Math.abs(left[gear]) + 1e-12);
    const total = raised.reduce((sum, weight) => sum + weight);
    weights = raised.map((weight) => weight / total);
  }
  return { step, weights };
}

/** Makes the largest miss least, from a starting point and within each set's lowest and highest proportion. */
export function fitProportions(
  missesAt: Misses,
  start: readonly number[],
  ranges: readonly (readonly number[])[],
): Fit {
  let proportions = start.map((value, set) => clamp(value, ranges[set][0], ranges[set][1]));
  let misses = missesAt(proportions);
  for (let count = 1; ; count++) {
    const slopes = proportions.map((_, set) =>
      missesAt(proportions.map((value, other) => (other === set ? value + DIFFERENCE : value))).map(
        (miss, gear) => (miss - misses[gear]) / DIFFERENCE,
      ),
    );
    const bounds = ranges.map((range, set) =>
      range.map((end) => clamp(end - proportions[set], -LONGEST_STEP, LONGEST_STEP)),
    );
    const { step, weights } = minimaxStep(misses, slopes, bounds);
    const fit = { proportions, misses, slopes, weights };
    for (const share of count < STEPS ? [1, 0.3, 0.1] : []) {
      const tried = fit.proportions.map((value, set) => value + share * step[set]);
      const triedMisses = missesAt(tried);
      if (badness(triedMisses) > badness(misses) - 1e-5) continue;
      [proportions, misses] = [tried, triedMisses];
      break;
    }
    if (proportions === fit.proportions) return fit;
  }
}
