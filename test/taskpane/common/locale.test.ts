import { t } from '../../../src/i18n/text';
import { localeFor } from '../../../src/taskpane/common/locale';

test('numbers follow the host’s separator, or else the language', () => {
  expect(localeFor('en').number(6.10463963)).toBe('6.10464');
  expect(localeFor('id').number(6.10463963)).toBe('6,10464');
  expect(localeFor('en', ',').number(0.5)).toBe('0,5');
  expect(localeFor('id', '.').number(0.5)).toBe('0.5');
});

test('rounding keeps every whole digit', () => {
  expect(localeFor('en').number(136663.4, 4)).toBe('136663');
  expect(localeFor('id').quantity(24.6543, 'h', 4)).toBe('24,65\u00a0jam');
});

test('a message takes the host’s separator, except in what it quotes', () => {
  const message = t(
    'Got "1.5.2"; use 0.1 to 2.25 mm, or 3.',
    'Diisi "1,5,2"; pakai 0,1 sampai 2,25 mm, atau 3.',
  );
  expect(localeFor('en', ',').sentence(message)).toBe('Got "1.5.2"; use 0,1 to 2,25 mm, or 3.');
  expect(localeFor('id', '.').sentence(message)).toBe('Diisi "1,5,2"; pakai 0.1 sampai 2.25 mm, atau 3.');
  expect(localeFor('id').sentence(message)).toBe(message.id);
});
