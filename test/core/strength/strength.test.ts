import { steelSurfaceLimit, toothErrorInAction } from '../../../src/core/strength/buckingham';
import { lewisVelocityFactor, steelEnduranceLimit } from '../../../src/core/strength/lewis';
import { niemannVelocityFactor, rollingPressure } from '../../../src/core/strength/niemann';
import {
  sularsoContactFactor,
  sularsoFormFactor,
  sularsoSurfaceLoad,
  sularsoVelocityFactor,
} from '../../../src/core/strength/sularso';
import { STEEL_CONTACT_FACTORS } from '../../../src/core/tables/sularso';

const kH = (...pair) => sularsoContactFactor(...pair) / 9.80665;

describe("Sularso's contact factor, in kgf/mm²", () => {
  test.each([
    ['steel', 650, 'steel', 650, 0.569],
    ['steel', 300, 'steel', 300, 0.13],
    ['steel', 299.9, 'steel', 299.9, 0.086],
    ['steel', 600, 'steel', 450, 0.348],
    ['steel', 200, 'steel', 600, 0.053],
    ['steel', 260, 'cast iron', 180, 0.13],
    ['cast iron', 180, 'steel', 600, 0.139],
    ['steel', 600, 'phosphor bronze', 80, 0.135],
    ['cast iron', 140, 'cast iron', 140, 0.188],
    ['steel', 300, 'other', 85, 0],
    ['cast iron', 180, 'phosphor bronze', 80, 0],
  ])('%s %d HB on %s %d HB is %d', (...row) => expect(kH(...row.slice(0, 4))).toBeCloseTo(row[4], 9));

  test('is the highest of the listed pairs that are at or below both hardnesses', () => {
    const listed = STEEL_CONTACT_FACTORS.rows.map((row) => [
      ...row.name.match(/\d+/g).map(Number),
      row.contactFactor,
    ]);
    for (let pinion = 150; pinion <= 700; pinion += 25) {
      for (let gear = 150; gear <= 700; gear += 25) {
        const best = Math.max(
          ...listed.filter((pair) => pair[0] <= pinion && pair[1] <= gear).map((pair) => pair[2]),
        );
        expect([pinion, gear, sularsoContactFactor('steel', pinion, 'steel', gear)]).toEqual([
          pinion,
          gear,
          best,
        ]);
      }
    }
  });

  test('falls below the table with the square of 2.8 HB − 70', () => {
    expect(kH('steel', 123, 'steel', 123)).toBeCloseTo(0.027 * (274.4 / 350) ** 2, 9);
  });
});

test('the form factor runs on beyond both ends of its table', () => {
  expect([5, 10, 300, 600, 1e9].map(sularsoFormFactor)).toEqual(
    [0.1005, 0.201, 0.471, 0.4775, 0.484].map((y) => expect.closeTo(y, 6)),
  );
});

test('each band of fv includes its upper velocity', () => {
  expect([10, 10.001, 20, 25].map(sularsoVelocityFactor)).toEqual(
    [3 / 13, 0.375, 6 / 26, 5.5 / 10.5].map((fv) => expect.closeTo(fv, 4)),
  );
});

test('design report, Yamaha Vega 110: first gear needs 24.7 mm against pitting', () => {
  expect(
    2646.4 / sularsoSurfaceLoad(sularsoContactFactor('steel', 650, 'steel', 650), 24, 12, 38, 2.701),
  ).toBeCloseTo(24.7, 1);
});

test.each(Object.entries({ ordinary: 0.25, careful: 1 / 3, accurate: 0.4, precision: 0.2, nonmetal: 0.325 }))(
  'Cv of %s teeth at 9 m/s',
  (finish, factor) => expect(lewisVelocityFactor(9, finish)).toBeCloseTo(factor, 12),
);

test("Khurmi's tables are interpolated, and never extended upward", () => {
  expect([75, 220, 600].map(steelEnduranceLimit)).toEqual([126, 385, 700]);
  expect([100, 300, 600].map(steelSurfaceLimit)).toEqual([210, 770, 1050]);
  expect(['commercial', 'careful', 'precision'].map((cutting) => toothErrorInAction(2, cutting))).toEqual([
    0.051, 0.025, 0.0125,
  ]);
});

test("Niemann's velocity factor", () => {
  expect([0, 8, 10.04].map(niemannVelocityFactor)).toEqual(
    [0.7, 1, 1.067].map((factor) => expect.closeTo(factor, 3)),
  );
});

test('rolling pressure is the normal load over face and twice the relative radius of curvature', () => {
  const angle = Math.PI / 9;
  const [radius1, radius2] = [21, 79].map((pitchRadius) => pitchRadius * Math.sin(angle));
  const expected = (5407 / Math.cos(angle) / 45 / 2) * (1 / radius1 + 1 / radius2);
  expect(rollingPressure(5407, 45, 42, 79 / 21, 20)).toBeCloseTo(expected, 9);
});
