import { openExcelWorkbook, readWholeSheets } from '../../../src/writers/excel/read';
import { useExcel } from '../../host';

jest.setTimeout(60_000);
const excel = useExcel();

test('tells a formula from text that looks like one', async () => {
  const sheet = excel.workbook.active;
  sheet.type('B2', '=1+1');
  sheet.type('C2', "'=1+1");
  await excel.workbook.settle();
  expect((await readWholeSheets(['Sheet1'])).get('Sheet1')).toEqual([
    { row: 1, column: 1, value: 2, formula: '1+1' },
    { row: 1, column: 2, value: '=1+1' },
  ]);
});

test('reads a sheet too large for one response, and leaves out one too large altogether', async () => {
  const [large, vast] = [excel.workbook.add('Large'), excel.workbook.add('Vast')];
  for (let row = 0; row < 60_000; row++) large.type({ row, column: 0 }, 'x'.repeat(50));
  for (const corner of ['A1', 'XFD1048576']) vast.type(corner, 1);
  const cells = await readWholeSheets(['Vast', 'Large', 'Sheet1']);
  expect([cells.get('Large').length, cells.get('Sheet1'), cells.get('Vast')]).toEqual([
    60_000,
    [],
    undefined,
  ]);
});

test('reads cells that are far apart without those between', async () => {
  excel.workbook.active.type('XFD1048576', 7);
  const cell = { sheet: 'Sheet1', rows: 1, columns: 1 };
  const corner = { row: 1_048_575, column: 16_383 };
  const cells = await (
    await openExcelWorkbook()
  ).read([
    { ...cell, row: 0, column: 0 },
    { ...cell, ...corner },
  ]);
  expect(cells.get('Sheet1')).toEqual([{ ...corner, value: 7 }]);
});
