// Small workbooks for the tests, as a model, as contents, in the stand-in and from a file.
import { ValueType, Workbook as FileWorkbook } from '@cj-tech-master/excelts';
import { cellKey } from '../../../src/writers/excel/contents';
import { parseArea } from '../../host/workbook/references';
import { sheetOf } from '../../writers/sample';

/** From { A1: 2, B1: '=A1*2', C1: ['=A1*3', 6] }: a constant, a formula, a formula with its value. */
export function cellsOf(entries) {
  return Object.entries(entries).map(([address, entry]) => {
    const { row, column } = parseArea(address);
    const [typed, value = 0] = [entry].flat();
    const isFormula = typeof typed === 'string' && typed.startsWith('=');
    return {
      row,
      column,
      style: 'plain',
      ...(isFormula ? { formula: typed.slice(1), value } : { value: typed }),
    };
  });
}

export function modelOf(sheets) {
  return {
    title: 'Shared',
    language: 'en',
    sheets: Object.entries(sheets).map(([name, entries]) => sheetOf(name, cellsOf(entries))),
  };
}

export function contentsOf(entries, names = {}) {
  const cells = new Map(cellsOf(entries).map((cell) => [cellKey(cell), cell]));
  return {
    sheets: [{ id: '1', name: 'Sheet1', cells, names: [] }],
    names: Object.entries(names).map(([name, formula]) => ({ name, formula })),
  };
}

export function typeInto(sheet, entries) {
  for (const [address, entry] of Object.entries(entries)) sheet.type(address, entry);
}

/** Opens a file in the stand-in, in place of its blank sheet. */
export async function openIn(workbook, bytes) {
  const file = new FileWorkbook();
  await file.xlsx.load(bytes);
  workbook.rename(workbook.sheets[0], 'Blank');
  const sheets = file.worksheets.map(({ name }) => workbook.add(name));
  workbook.delete(workbook.sheets[0]);
  file.worksheets.forEach((worksheet, index) => {
    if (worksheet.state !== 'visible') sheets[index].visibility = 'Hidden';
    worksheet.eachRow((row) =>
      row.eachCell((cell) => {
        const isFormula = cell.type === ValueType.Formula;
        const value = (isFormula ? cell.result : cell.value) ?? '';
        const position = { row: cell.row - 1, column: cell.col - 1 };
        sheets[index].put({
          ...position,
          value: value.error ?? value,
          formula: isFormula ? `=${cell.formula}` : undefined,
        });
      }),
    );
  });
}
