// A cylindrical worm and its unshifted wheel, on shafts at 90°. Lengths in mm, angles in degrees.
// The worm's and the wheel's tip (throat) and root circles are those of geometry.ts at the axial module.
import { cosDeg, degrees, sinDeg, tanDeg } from '../math';

/**
 * Lead angle γ.
 * @equation KHK Gear Technical Reference
 */
export function wormLeadAngle(axialModule: number, starts: number, wormDia: number): number {
  return degrees(Math.atan((axialModule * starts) / wormDia));
}

/**
 * Lead pz: the advance of a thread in one turn.
 * @equation KHK Gear Technical Reference
 */
export function wormLead(axialModule: number, starts: number): number {
  return Math.PI * axialModule * starts;
}

/**
 * Center distance a.
 * @equation KHK Gear Technical Reference
 */
export function wormCenterDistance(wormDia: number, wheelDia: number): number {
  return (wormDia + wheelDia) / 2;
}

/**
 * Outside diameter of the wheel, at the rims beside its throat.
 * @equation KHK Gear Technical Reference
 */
export function wormWheelOutsideDiameter(throatDia: number, axialModule: number): number {
  return throatDia + axialModule;
}

/**
 * Radius of the throat's hollow.
 * @equation KHK Gear Technical Reference
 */
export function wormThroatRadius(wormDia: number, axialModule: number): number {
  return wormDia / 2 - axialModule;
}

/**
 * Friction angle ρ′ on a flank that leans by the normal pressure angle. The pair is self-locking if γ ≤ ρ′.
 * @equation
 */
export function wormFrictionAngle(friction: number, pressureAngleDeg: number): number {
  return degrees(Math.atan(friction / cosDeg(pressureAngleDeg)));
}

/**
 * Mesh efficiency with the worm driving.
 * @equation
 */
export function wormEfficiency(leadAngleDeg: number, frictionAngleDeg: number): number {
  return tanDeg(leadAngleDeg) / tanDeg(leadAngleDeg + frictionAngleDeg);
}

/**
 * Mesh efficiency with the wheel driving; 0 if it cannot.
 * @equation
 */
export function wormBackEfficiency(leadAngleDeg: number, frictionAngleDeg: number): number {
  return Math.max(0, tanDeg(leadAngleDeg - frictionAngleDeg) / tanDeg(leadAngleDeg));
}

/**
 * Force in N that separates a driving worm from its wheel, from the worm's tangential force.
 * @equation
 */
export function wormRadialForce(
  wormTangential: number,
  leadAngleDeg: number,
  frictionAngleDeg: number,
  pressureAngleDeg: number,
): number {
  return (
    (wormTangential * tanDeg(pressureAngleDeg) * cosDeg(frictionAngleDeg)) /
    sinDeg(leadAngleDeg + frictionAngleDeg)
  );
}
