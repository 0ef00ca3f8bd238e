/** What the cells of one row or column hold, wherever in it they stand. */
export type Line = ReadonlySet<string>;

/** Any two lines may pair up, but one thing in common outweighs many such pairs. */
const SCORE_PER_MATCH = 100;

/**
 * For each line of `now`, the line of `before` that it once was; undefined for an inserted one.
 * The pairing that keeps their order and has the most in common (Needleman–Wunsch, with free gaps).
 */
export function align(before: readonly Line[], now: readonly Line[]): (number | undefined)[] {
  const linesWith = new Map<string, number[]>();
  before.forEach((line, index) => {
    for (const item of line) {
      if (!linesWith.has(item)) linesWith.set(item, []);
      linesWith.get(item)?.push(index);
    }
  });

  // best[i][j] is the score of the first i lines of `now` against the first j of `before`.
  const best = [new Uint32Array(before.length + 1)];
  now.forEach((line, i) => {
    const scores = new Uint32Array(before.length).fill(1);
    for (const item of line) for (const index of linesWith.get(item) ?? []) scores[index] += SCORE_PER_MATCH;
    const [above, next] = [best[i], new Uint32Array(before.length + 1)];
    for (let j = 0; j < before.length; j++)
      next[j + 1] = Math.max(above[j] + scores[j], above[j + 1], next[j]);
    best.push(next);
  });

  const origins = new Array<number | undefined>(now.length).fill(undefined);
  for (let i = now.length, j = before.length; i > 0 && j > 0;) {
    if (best[i][j] === best[i - 1][j]) i--;
    else if (best[i][j] === best[i][j - 1]) j--;
    else origins[--i] = --j;
  }
  return origins;
}
