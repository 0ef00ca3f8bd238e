// The built dist/functions.js under the real custom-functions runtime.
import { callFunction } from '../../src/functions/call';
import { CATALOG } from '../../src/functions/catalog';
import { useExcel } from '.';

jest.setTimeout(60_000);

describe('in an English Excel', () => {
  const excel = useExcel({ functions: true });

  test('every function is associated, and its examples come back as the source computes them', async () => {
    const calls = CATALOG.flatMap((declaration) =>
      declaration.examples.map(({ args }) => ({ declaration, args })),
    );
    const results = await Promise.all(
      calls.map(({ declaration, args }) => excel.functions.call(declaration.name, ...args)),
    );
    calls.forEach(({ declaration, args }, index) => {
      const direct = callFunction(declaration, [...args], 'en');
      const expected = declaration.result.spills && !Array.isArray(direct) ? [[direct]] : direct;
      expect([declaration.name, results[index]]).toEqual([
        declaration.name,
        JSON.parse(JSON.stringify(expected)),
      ]);
    });
  });

  test('a bad argument gives #VALUE! with a message that names it', async () => {
    const result = await excel.functions.call('DRIVE_TORQUE', 5, 'fast');
    expect(result).toEqual({ error: '#VALUE!', message: expect.stringContaining('"fast"') });
  });

  test('functions calculate in cells, chained and with units in other cells', async () => {
    const sheet = excel.workbook.active;
    sheet.type('A1', '8,3 PS');
    sheet.type('A2', '=DRIVE_TORQUE(A1,8000)');
    sheet.type('A3', '=1000*DRIVE_POWER(A2,8000)');
    await excel.workbook.settle();
    // 1 PS is 735.49875 W.
    expect(sheet.value('A2')).toBeCloseTo((8.3 * 735.49875) / ((8000 * Math.PI) / 30), 9);
    expect(sheet.value('A3')).toBeCloseTo(8.3 * 735.49875, 6);
  });
});

describe('in an Indonesian Excel', () => {
  const excel = useExcel({ functions: true, displayLanguage: 'id-ID' });

  test('messages are in Indonesian', async () => {
    const declaration = CATALOG.find(({ name }) => name === 'DRIVE_TORQUE');
    const result = await excel.functions.call('DRIVE_TORQUE', 5, 'cepat');
    expect(result).toEqual(callFunction(declaration, [5, 'cepat'], 'id'));
    expect(result).not.toEqual(callFunction(declaration, [5, 'cepat'], 'en'));
  });
});
