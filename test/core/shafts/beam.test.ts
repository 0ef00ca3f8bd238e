import {
  deflectionFromLoad,
  momentFromLeft,
  reactionAtA,
  reactionAtB,
  weightDeflection,
} from '../../../src/core/shafts/beam';
import { shaftCriticalSpeed } from '../../../src/core/shafts/loads';

const [STIFFNESS, SPAN] = [8e9, 200];

const momentFromLoad = (span, position, load, at) =>
  momentFromLeft(reactionAtA(span, position, load), 0, at) +
  momentFromLeft(reactionAtB(span, position, load), span, at) -
  momentFromLeft(load, position, at);

test('moments of a load between the bearings, and of overhung ones', () => {
  const along = (position) =>
    [-50, 0, 50, 100, 200, 250].map((at) => momentFromLoad(SPAN, position, 1000, at) + 0);
  expect(along(50)).toEqual([0, 0, 37.5, 25, 0, 0]);
  expect(along(-50)).toEqual([0, -50, -37.5, -25, 0, 0]);
  expect(along(250)).toEqual([0, 0, -12.5, -25, -50, 0]);
});

test.each([-80, 70, 260])(
  'under a load at %d mm, curvature is moment over stiffness everywhere',
  (position) => {
    const y = (at) => deflectionFromLoad(STIFFNESS, SPAN, position, 1000, at);
    for (const at of [-120, -30, 20, 150, 230, 300]) {
      const curvature = y(at - 1) - 2 * y(at) + y(at + 1);
      expect((-curvature * STIFFNESS) / 1000).toBeCloseTo(momentFromLoad(SPAN, position, 1000, at), 6);
    }
  },
);

test.each([-80, 0, 70, 260])(
  "Dunkerley's term at %d mm is the deflection under the weight itself",
  (position) => {
    expect(weightDeflection(STIFFNESS, SPAN, position, 50)).toBeCloseTo(
      deflectionFromLoad(STIFFNESS, SPAN, position, 50 * 9.80665, position),
      12,
    );
  },
);

test('a bare shaft whirls at π² √(EI / ρAL⁴)', () => {
  expect(shaftCriticalSpeed(20, 1000, [], [], 206000)).toBeCloseTo(2414.01, 2);
});
