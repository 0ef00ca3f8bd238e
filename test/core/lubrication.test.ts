import { lubricationMethod, oilGrade } from '../../src/core/lubrication';

test('lubrication by velocity', () => {
  expect([15, 15.1].map(lubricationMethod)).toEqual(['splash', 'spray']);
  // 499 / √v is 4990, 499, 157.8 and 99.8 cSt.
  expect([0.01, 1, 10, 25].map(oilGrade)).toEqual([1500, 460, 150, 100]);
});
