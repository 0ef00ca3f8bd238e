const SLICE_MS = 200;

/** `map` that lets the pane breathe: desktop Excel offers to restart an add-in that blocks for 5 s. */
export async function mapInSlices<Item, Result>(
  items: readonly Item[],
  resultOf: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let start = Date.now();
  for (const item of items) {
    results.push(resultOf(item));
    if (Date.now() - start < SLICE_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    start = Date.now();
  }
  return results;
}
