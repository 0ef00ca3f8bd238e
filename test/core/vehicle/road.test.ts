import {
  airResistance,
  gradeAtTractionLimit,
  gradeForPull,
  roadResistance,
  tractionLimit,
} from '../../../src/core/vehicle/road';

test('design report, wheel loader: 22° needs 148.0 kN, the tires hold 134.8 kN, and the limit is 19.8°', () => {
  expect(roadResistance(32942, 0.09, 22) / 1000).toBeCloseTo(148, 1);
  expect(tractionLimit(32942, 0.45, 22) / 1000).toBeCloseTo(134.8, 1);
  expect(gradeAtTractionLimit(0.45, 0.09)).toBeCloseTo(19.8, 1);
});

test.each([0, 12, 60])('the pull that a grade of %d° needs climbs that grade', (grade) => {
  expect(gradeForPull(roadResistance(1500, 0.09, grade), 1500, 0.09)).toBeCloseTo(grade, 9);
});

test('air resistance at 20 m/s on 1 m²', () => expect(airResistance(1, 72)).toBeCloseTo(240, 9));
