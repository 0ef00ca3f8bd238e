import type { Unit } from '../core/units/units';
import type { Text } from '../i18n/text';
import { unitText } from '../i18n/units';
import type { CellValue } from './declaration';

type Cell = CellValue | Text;

export type LabeledRow = readonly [label: Text, symbol: string, unit: Unit, ...values: Cell[]];

/**
 * A table that spills as label, symbol, one column per value, unit. Labels follow the user's language and
 * symbols do not, so formulas should look a row up by its symbol.
 */
export function labeledTable(rows: readonly LabeledRow[]): Cell[][] {
  const width = Math.max(...rows.map((row) => row.length - 3));
  return rows.map(([label, symbol, unit, ...values]) => [
    label,
    symbol,
    ...values,
    ...new Array<Cell>(width - values.length).fill(''),
    unitText(unit),
  ]);
}
