/** A difference this much smaller than its terms is rounding error. */
const CANCELLED = 1e-11;

/**
 * Solves linear equations, each given as its coefficients and then its right side. There may be more or fewer
 * equations than unknowns: one that they leave open is undefined, and so is the whole result if they contradict.
 */
export function solveLinear(
  equations: readonly (readonly number[])[],
  unknowns: number,
): (number | undefined)[] | undefined {
  const waiting = equations.map((equation) => [...equation]);
  const pivots = new Map<number, number[]>();
  for (let column = 0; column < unknowns; column++) {
    const sizes = waiting.map((row) => Math.abs(row[column]));
    const largest = Math.max(0, ...sizes);
    if (largest === 0) continue;
    const [pivot] = waiting.splice(sizes.indexOf(largest), 1);
    for (const row of waiting) eliminate(row, pivot, column);
    for (const row of pivots.values()) eliminate(row, pivot, column);
    pivots.set(column, pivot);
  }
  if (waiting.some((row) => row[unknowns] !== 0)) return undefined;
  return Array.from({ length: unknowns }, (_, column) => {
    const row = pivots.get(column);
    const standsAlone = row?.every((entry, index) => entry === 0 || index === column || index === unknowns);
    return row && standsAlone ? row[unknowns] / row[column] + 0 : undefined;
  });
}

function eliminate(row: number[], pivot: readonly number[], column: number): void {
  const factor = row[column] / pivot[column];
  if (factor === 0) return;
  for (let index = 0; index < row.length; index++) {
    const difference = row[index] - factor * pivot[index];
    row[index] = Math.abs(difference) <= CANCELLED * Math.abs(row[index]) ? 0 : difference;
  }
}
