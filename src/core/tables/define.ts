import { convert, type Unit } from '../units/units';
import type { Confidence, Row, Table } from './table';

/** `printedIn` is the unit of the publication, in which the rows are written so that they can be compared with it. */
type Column = readonly [key: string, unit: Unit | 'text', printedIn?: Unit];

type Cell<C> = C extends readonly [string, 'text'] ? string : number;
type RowOf<Columns extends readonly Column[]> = Row & { readonly [C in Columns[number] as C[0]]: Cell<C> };

/** A row's cells, then the number of publications that confirm it. */
type Printed<Columns extends readonly Column[]> = readonly [
  ...{ [Index in keyof Columns]: Cell<Columns[Index]> },
  0 | 1 | 2,
];

const CONFIDENCE: readonly Confidence[] = ['unconfirmed', 'one source', 'two sources'];

/** Rounded so that 7.65 kN is exactly 7650 N. */
function converted(value: number, from: Unit, to: Unit): number {
  return Number(convert(value, from, to).toPrecision(12));
}

export function defineTable<const Columns extends readonly Column[]>(
  id: string,
  source: string,
  columns: Columns,
  printedRows: readonly NoInfer<Printed<Columns>>[],
): Table<RowOf<Columns>> {
  const units: Record<string, Unit> = {};
  for (const [key, unit] of columns) if (unit !== 'text' && unit !== '') units[key] = unit;
  const rows = printedRows.map((cells: readonly unknown[]) => {
    const entries = columns.map(([key, unit, printedIn], index) => [
      key,
      printedIn ? converted(cells[index] as number, printedIn, unit as Unit) : cells[index],
    ]);
    return Object.fromEntries([...entries, ['confidence', CONFIDENCE[cells[columns.length] as number]]]);
  });
  return { id, source, units, rows };
}

/** Some rows of a table, as a table of their own. */
export function subTable<R extends Row>(id: string, table: Table<R>, keep: (row: R) => boolean): Table<R> {
  return { ...table, id, rows: table.rows.filter(keep) };
}
