/**
 * Solves linear equations, each given as its whole coefficients and then its whole right side. There may be more or
 * fewer equations than unknowns: one that they leave open is undefined, and so is the result if they contradict.
 * Bareiss's elimination stays in whole numbers, so no rounding error can blur those cases.
 */
export function solveLinear(
  equations: readonly (readonly number[])[],
  unknowns: number,
): (number | undefined)[] | undefined {
  const rows = equations.map((equation) => equation.map(BigInt));
  const waiting = new Set(rows);
  const pivots = new Map<number, bigint[]>();
  let divisor = 1n;
  for (let column = 0; column < unknowns; column++) {
    const pivot = [...waiting].find((row) => row[column] !== 0n);
    if (!pivot) continue;
    waiting.delete(pivot);
    pivots.set(column, pivot);
    for (const row of rows) if (row !== pivot) eliminate(row, pivot, column, divisor);
    divisor = pivot[column];
  }
  if ([...waiting].some((row) => row[unknowns] !== 0n)) return undefined;
  return Array.from({ length: unknowns }, (_, column) => {
    const row = pivots.get(column);
    const standsAlone = row?.every((entry, index) => entry === 0n || index === column || index === unknowns);
    return row && standsAlone ? Number(row[unknowns]) / Number(row[column]) + 0 : undefined;
  });
}

function eliminate(row: bigint[], pivot: readonly bigint[], column: number, divisor: bigint): void {
  const factor = row[column];
  for (let index = 0; index < row.length; index++) {
    row[index] = (row[index] * pivot[column] - factor * pivot[index]) / divisor;
  }
}
