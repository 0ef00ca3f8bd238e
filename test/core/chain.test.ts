import { chainCenterDistance, chainLength } from '../../src/core/chain';

test('chain length and center distance are inverses', () => {
  expect(chainCenterDistance(12.7, 15, 37, chainLength(12.7, 15, 37, 500))).toBeCloseTo(500, 9);
});
