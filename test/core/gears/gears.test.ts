import {
  normalFromTransverse,
  tipPressureAngle,
  tipThickness,
  virtualTeeth,
} from '../../../src/core/gears/geometry';
import { inverseInvolute } from '../../../src/core/gears/involute';
import { contactRatioFromReach, lineOfAction, tipReach } from '../../../src/core/gears/pair';
import { wormFrictionAngle, wormRadialForce } from '../../../src/core/gears/worm';

const DEGREE = Math.PI / 180;

test.each([
  [1, 1e-11],
  [20, 1e-14],
  [45, 1e-14],
  [60, 5e-8],
])('the inverse involute of %d° is within %d rad', (angle, error) => {
  expect(Math.abs(inverseInvolute(Math.tan(angle * DEGREE) - angle * DEGREE) - angle * DEGREE)).toBeLessThan(
    error,
  );
});

test('tooth thickness is half the pitch at the reference circle, and that of a rack at the tip of a huge gear', () => {
  expect([40, -40].map((teeth) => tipThickness(80, teeth, 0, 20, 20, 20))).toEqual([
    expect.closeTo(Math.PI, 9),
    expect.closeTo(Math.PI, 9),
  ]);
  const tipAngle = tipPressureAngle(1e5 * Math.cos(20 * DEGREE), 1e5 + 2);
  expect(tipThickness(1e5 + 2, 1e5, 0, 20, 20, tipAngle)).toBeCloseTo(
    Math.PI / 2 - 2 * Math.tan(20 * DEGREE),
    3,
  );
});

test('helical equivalents at 60°', () => {
  expect([normalFromTransverse(8, 60), virtualTeeth(-16, 60)]).toEqual([
    expect.closeTo(4, 9),
    expect.closeTo(128, 9),
  ]);
});

test("a worm's radial force follows from the normal force on its flank", () => {
  const [lead, flank, friction] = [10 * DEGREE, 20 * DEGREE, 0.05];
  const normal = 1000 / (Math.cos(flank) * Math.sin(lead) + friction * Math.cos(lead));
  expect(wormRadialForce(1000, 10, wormFrictionAngle(friction, 20), 20)).toBeCloseTo(
    normal * Math.sin(flank),
    9,
  );
});

test('KISSsoft report, NREL 5 MW stage 1: a planet whose tips were shortened for the sun, in its ring', () => {
  const baseDia = (teeth) => 45 * teeth * Math.cos(20 * DEGREE);
  const reaches = [tipReach(905.47, baseDia(17), 17), tipReach(2475.118, baseDia(56), -56)];
  expect(contactRatioFromReach(...reaches, lineOfAction(863, 17.161, -56), 45, 20, 0)).toBeCloseTo(1.278, 3);
});
