// The inverse involute in one short formula. Written out, its Newton steps would repeat their argument over a
// hundred times, far beyond what a cell holds; and LET is missing from Excel 2019.
import { inverseInvolute, involute } from '../../core/gears/involute';
import { radians } from '../../core/math';
import { STEEPEST_ANGLE } from '../../functions/refusals';
import { columnConstant } from './constants';

/** Enough to follow the core function to 1e-12 at every angle that the cell functions accept. */
const TERMS = 14;

let coefficients: string | undefined;

/** The polynomial through these points, lowest power first, by Newton's divided differences. */
function polynomialThrough(x: readonly number[], y: readonly number[]): number[] {
  const terms = [...y];
  for (let order = 1; order < x.length; order++) {
    for (let at = x.length - 1; at >= order; at--)
      terms[at] = (terms[at] - terms[at - 1]) / (x[at] - x[at - order]);
  }
  for (let order = x.length - 2; order >= 0; order--) {
    for (let at = order; at < x.length - 1; at++) terms[at] -= x[order] * terms[at + 1];
  }
  return terms;
}

/** The angle is an odd series in u = ∛(3 inv α). This one meets the core function at Chebyshev's points. */
function fit(): number[] {
  const largest = Math.cbrt(3 * involute(radians(STEEPEST_ANGLE)));
  const points = Array.from(
    { length: TERMS },
    (_, index) => largest * Math.cos((Math.PI * (index + 0.5)) / (2 * TERMS)),
  );
  return polynomialThrough(
    points.map((u) => u ** 2),
    points.map((u) => inverseInvolute(u ** 3 / 3) / u),
  );
}

/** In radians. `target` must need no parentheses. */
export function inverseInvoluteFormula(target: string): string {
  coefficients ??= columnConstant(fit().map((term) => Number(term.toFixed(17))));
  return `SERIESSUM((3*${target})^(1/3),1,2,${coefficients})`;
}
