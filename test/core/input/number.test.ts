import { readNumber } from '../../../src/core/input/number';

const length = { unit: 'mm', min: -1e7, max: 1e7 };

test.each([
  ['12', 12],
  ['12,5', 12.5],
  ['.5', 0.5],
  ['5.', 5],
  ['−3', -3],
  ['+ 3', 3],
  ['1e3', 1000],
  ['0.125', 0.125],
  ['0,125', 0.125],
  ['1234.567', 1234.567],
  ['1.234,5', 1234.5],
  ['1,234.5', 1234.5],
  ['1.234.567', 1234567],
  ['12 500', 12500],
  ['12\u00a0500,5 mm', 12500.5],
  ['2,5cm', 25],
  ['2"', 50.8],
  [' 1 M ', 1000],
])('%j is %d mm', (typed, value) => expect(readNumber(typed, length)).toBeCloseTo(value, 9));

test.each([
  [null, 'blank'],
  [' ', 'blank'],
  ['abc', 'not-a-number'],
  [true, 'not-a-number'],
  [NaN, 'not-a-number'],
  ['1.2.3', 'not-a-number'],
  ['3:1', 'not-a-number'],
  ['1 2', 'not-a-number'],
  ['1/2', 'not-a-number'],
  ['1-2', 'not-a-number'],
  ['0x10', 'wrong-unit'],
  ['5 kW', 'wrong-unit'],
  ['5%', 'wrong-unit'],
  ['1e999', 'out-of-range'],
  [Infinity, 'out-of-range'],
  ['8.000', 'ambiguous'],
])('%j is %s', (typed, kind) => expect(readNumber(typed, length)).toMatchObject({ kind }));

test('of two readings the only plausible one is taken, judged after converting its unit', () => {
  const module = { unit: 'mm', min: 0.05, max: 100 };
  expect(readNumber('1.125', module)).toBe(1.125);
  expect(readNumber('1.125 µm', module)).toBeCloseTo(1.125, 12);
  expect(readNumber('8.000', { ...length, plausible: [100, 1e4] })).toBe(8000);
  expect(readNumber('8.000', { ...length, plausible: [10, 100] })).toMatchObject({ readings: [8, 8000] });
});

test('whole numbers and least magnitudes', () => {
  const teeth = { unit: '', min: -100, max: 100, whole: true, minMagnitude: 3 };
  expect([-20, '20,0'].map((typed) => readNumber(typed, teeth))).toEqual([-20, 20]);
  expect([2, 20.5].map((typed) => readNumber(typed, teeth).kind)).toEqual(['out-of-range', 'not-whole']);
});

test('a slope in percent is rise over run', () => {
  expect(readNumber('100 %', { unit: '°', min: 0, max: 90, slope: true })).toBeCloseTo(45, 12);
});
