import { differences, sameValue } from '../../../src/sharing/prepare/compare';
import { contentsOf } from './books';

test.each([
  [0.1 + 0.2, 0.3, true],
  [1000, 1000.00001, false],
  [1, '1', false],
  ['d = 42,7312345678901 mm', 'd = 42,7312345678902 mm', true],
  ['d = 42.73 mm', 'd = 42.74 mm', false],
  ['#VALUE!', '#NUM!', true],
  ['#VALUE!', '#NAME?', false],
  ['#VALUE!', 0, false],
])('%p and %p are the same: %p', (a, b, same) => expect(sameValue(a, b)).toBe(same));

function placesThatDiffer(formulas, names = {}) {
  const book = (value) =>
    contentsOf(
      Object.fromEntries(Object.entries(formulas).map(([address, formula]) => [address, [formula, value]])),
      names,
    );
  return differences(book(1), book(2)).map(({ place }) => place);
}

test('a difference is reported where it starts', () => {
  expect(
    placesThatDiffer(
      { A1: '=B9', A2: '=A1', A3: '=SUM(A:A)', A4: '=first', C1: '=1' },
      { first: 'Sheet1!$A$1*2' },
    ),
  ).toEqual(['Sheet1!A1', 'Sheet1!C1']);
  expect(placesThatDiffer({ A1: '=A2', A2: '=A1' })).toHaveLength(2);
});

test('a random number must not turn into an error', () => {
  expect(
    differences(contentsOf({ A1: ['=RAND()', 1] }), contentsOf({ A1: ['=RAND()', '#VALUE!'] })),
  ).toHaveLength(1);
});

test('what follows RAND or NOW is not compared', () => {
  expect(
    placesThatDiffer(
      { A1: '=A2', A2: '=SUM(B1:B2)', B1: '=rand()', C1: '=time', D1: '="NOW()"' },
      { time: 'NOW()' },
    ),
  ).toEqual(['Sheet1!D1']);
});
