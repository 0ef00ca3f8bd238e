import { nameKey } from './choice';

/** A text is one name if it can be; else a list split at commas, else at spaces, else into letters ("ABC"). */
const SPLITS = [/[,;+&]/, /\s+/, ''];

/** The items that a text such as "A B C" names; undefined for each piece that names none. */
export function findNamed<Item extends { readonly name: string }>(
  typed: string,
  items: readonly Item[],
): (Item | undefined)[] {
  const byName = new Map(items.map((item) => [nameKey(item.name), item]));
  const find = (words: string, depth: number): (Item | undefined)[] => {
    const item = byName.get(nameKey(words));
    if (item || depth === SPLITS.length) return [item];
    const pieces = words.split(SPLITS[depth]).filter((piece) => nameKey(piece) !== '');
    return pieces.flatMap((piece) => find(piece, depth + 1));
  };
  return find(typed, 0);
}
