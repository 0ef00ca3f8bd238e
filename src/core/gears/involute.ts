/** Newton steps after the series guess; three reach double precision up to 45°, and 2e-8 at 60°. */
export const INVOLUTE_STEPS = 3;

/**
 * inv α, with α in radians.
 * @equation
 * @notation inv
 */
export function involute(angle: number): number {
  return Math.tan(angle) - angle;
}

/**
 * First guess at the angle in radians whose involute is given: two terms of the inverse series.
 * @equation
 */
export function involuteGuess(target: number): number {
  return Math.cbrt(3 * target) - 0.4 * target;
}

/**
 * One Newton step toward the angle in radians whose involute is `target`.
 * @equation
 */
export function involuteStep(angle: number, target: number): number {
  return angle - (involute(angle) - target) / Math.tan(angle) ** 2;
}

/**
 * The angle in radians whose involute is `target`, which must be positive.
 * @equation
 * @notation inv⁻¹
 */
export function inverseInvolute(target: number): number {
  let angle = involuteGuess(target);
  for (let step = 0; step < INVOLUTE_STEPS; step++) angle = involuteStep(angle, target);
  return angle;
}
