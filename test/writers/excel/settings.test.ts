import { decimalSeparator, displayLanguage, officeTheme } from '../../../src/writers/excel/settings';
import { useExcel } from '../../host';

describe.each([
  [{ displayLanguage: 'id-ID', decimalSeparator: ',', theme: 'dark' }, ['id', ',', 'dark']],
  [{ displayLanguage: 'de-DE', decimalSeparator: '.', theme: 'light' }, ['en', '.', 'light']],
] as const)('in an Excel set to %j', (options, expected) => {
  const excel = useExcel(options);

  test('reads language, decimal separator and theme', async () => {
    expect([displayLanguage(), await decimalSeparator(), officeTheme()]).toEqual(expected);
  });

  test('does not hold the pane up while a cell is being edited', async () => {
    excel.editCell();
    expect(await decimalSeparator()).toBeUndefined();
  });
});
