import { reliabilityFactor } from '../../../src/core/bearings/life';
import {
  deepGrooveLoad,
  equivalentLoad,
  equivalentStaticLoad,
  inducedThrust,
  opposedAxialLoad,
} from '../../../src/core/bearings/load';

test('a1 follows its table, and keeps falling above it', () => {
  expect([90, 95, 99].map(reliabilityFactor)).toEqual([1, 0.64, 0.25]);
  expect(reliabilityFactor(99.0001)).toBeCloseTo(0.25, 2);
  expect(reliabilityFactor(99.9)).toBeCloseTo(0.0926, 4);
});

test('a deep-groove bearing: P = Fr up to e, and X Fr + Y Fa above', () => {
  // Fa / C0 = 0.056 gives e = 0.26 and Y = 1.71.
  expect(deepGrooveLoad(2200, 560, 10000, 0)).toBe(2200);
  expect(deepGrooveLoad(2000, 560, 10000, 0)).toBeCloseTo(0.56 * 2000 + 1.71 * 560, 9);
  expect(deepGrooveLoad(0, 1000, 10000, 13.8)).toBeCloseTo(1450, 9);
});

test('opposed tapered bearings: their axial loads differ by the thrust, and neither is below its own induced one', () => {
  const [inducedA, inducedB] = [inducedThrust(6400, 1.6), inducedThrust(1600, 1.6)];
  const loads = (thrust) => [
    opposedAxialLoad(inducedA, inducedB, thrust),
    opposedAxialLoad(inducedB, inducedA, -thrust),
  ];
  expect([3000, 1000, -1000].map(loads)).toEqual([
    [3500, 500],
    [2000, 1000],
    [2000, 3000],
  ]);
  expect(equivalentLoad(6400, 3500, 0.37, 0.4, 1.6)).toBe(8160);
});

test('the static load is never below the radial one', () => {
  expect([100, 2000].map((axial) => equivalentStaticLoad(1000, axial, 0.6, 0.5))).toEqual([1000, 1600]);
});
