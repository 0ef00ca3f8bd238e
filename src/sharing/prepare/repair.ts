// Calls that were entered, or opened, before the add-in was ready stay #NAME? until they are entered again.
import type { Contents } from '../../writers/excel/contents';
import { allNames, type FormulaCell, formulaCells, NAME_ERROR } from './book';
import type { Change } from './plan';
import { callsAny, functionsIn, textOf, tokensOf } from './tokens';

export function stuckCells(contents: Contents): FormulaCell[] {
  return formulaCells(contents).filter(
    ({ entry, formula }) => entry.value === NAME_ERROR && functionsIn(formula).length > 0,
  );
}

export function planRepair(contents: Contents): Change[] {
  const cells = formulaCells(contents);
  const showsError = cells.some(({ entry }) => entry.value === NAME_ERROR);
  return [...cells, ...allNames(contents)].flatMap((holder) => {
    if (functionsIn(holder.formula).length === 0) return [];
    const tokens = tokensOf(holder.formula);
    const formula = textOf(tokens);
    // A stored form may still show its last value, and IFERROR hides that a call is stuck.
    const isStored = formula.length < holder.formula.length;
    const mayHide = callsAny(tokens, ['IFERROR', 'ISERROR', 'ISERR']);
    const isStuck = 'entry' in holder ? holder.entry.value === NAME_ERROR || mayHide : showsError;
    const canEnter = !('entry' in holder && holder.entry.inArray);
    return canEnter && (isStored || isStuck) ? { holder, formula, reasons: [] } : [];
  });
}
