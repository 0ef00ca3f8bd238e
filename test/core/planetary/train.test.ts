import fc from 'fast-check';
import { solveLinear } from '../../../src/core/linear';
import { solveTrain } from '../../../src/core/planetary/train';

const set = { sun: 30, ring: 78, type: 'single' };

test('gives the speed of every member, and none for a set that idles', () => {
  const { ratio, speeds } = solveTrain(
    [set, set],
    [
      ['input', 'sun1', 'sun2'],
      ['ring1', 'case'],
      ['carrier1', 'output'],
    ],
  );
  expect(ratio).toBeCloseTo(3.6, 12);
  expect(['sun2', 'ring1', 'ring2', 'carrier2'].map((part) => speeds.get(part))).toEqual([
    1,
    0,
    undefined,
    undefined,
  ]);
});

test('twelve stages in series keep their tiny output speed', () => {
  const stages = Array.from({ length: 12 }, (_, index) => index + 1);
  const ties = stages.flatMap((n) => [
    [`ring${n}`, 'case'],
    [`carrier${n}`, n < 12 ? `sun${n + 1}` : 'output'],
  ]);
  const { ratio } = solveTrain(
    stages.map(() => ({ ...set, sun: 10, ring: 90 })),
    [['input', 'sun1'], ...ties],
  );
  expect(ratio / 1e12).toBeCloseTo(1, 10);
});

test('two sets in parallel drive if their ratios are equal, and lock if they differ at all', () => {
  const ties = [
    ['input', 'sun1', 'sun2'],
    ['ring1', 'ring2', 'case'],
    ['carrier1', 'carrier2', 'output'],
  ];
  expect(solveTrain([set, { ...set, sun: 35, ring: 91 }], ties).ratio).toBeCloseTo(3.6, 12);
  expect(
    solveTrain(
      [
        { ...set, sun: 4999, ring: 9999 },
        { ...set, sun: 4998, ring: 9997 },
      ],
      ties,
    ).state,
  ).toBe('locked');
});

test('solveLinear tells solved, open and contradictory apart', () => {
  expect(
    solveLinear(
      [
        [1, 1, 3],
        [1, -1, 1],
        [2, 0, 4],
      ],
      2,
    ),
  ).toEqual([2, 1]);
  expect(
    solveLinear(
      [
        [1, 0, 0, 5],
        [0, 1, 1, 2],
      ],
      3,
    ),
  ).toEqual([5, undefined, undefined]);
  expect(
    solveLinear(
      [
        [1, 1, 3],
        [2, 2, 7],
      ],
      2,
    ),
  ).toBeUndefined();
});

test('whatever solveLinear fixes of a system that has a solution is that solution', () => {
  const five = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 5, maxLength: 5 });
  let fixed = 0;
  const property = fc.property(five, fc.array(five, { maxLength: 7 }), (solution, rows) => {
    const equations = rows.map((row) => [
      ...row,
      row.reduce((sum, factor, index) => sum + factor * solution[index], 0),
    ]);
    const found = solveLinear(equations, 5);
    fixed += found.filter((value) => value !== undefined).length;
    expect(found.map((value, index) => value ?? solution[index])).toEqual(solution);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(fixed).toBeGreaterThan(300);
});
