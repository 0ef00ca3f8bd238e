import { cosDeg, tanDeg } from '../math';

/**
 * Pitch-line velocity v in m/s, from mm and rpm.
 * @equation
 */
export function pitchLineVelocity(pitchDia: number, speed: number): number {
  return (Math.PI * pitchDia * speed) / 60000;
}

/**
 * Tangential force Ft in N at the reference circle, from N·m and mm.
 * @equation ISO 6336-1
 */
export function tangentialForce(torque: number, pitchDia: number): number {
  return (2000 * torque) / pitchDia;
}

/**
 * Radial force Fr in N.
 * @equation KHK
 */
export function radialForce(tangential: number, helixDeg: number, pressureAngleDeg: number): number {
  return (tangential * tanDeg(pressureAngleDeg)) / cosDeg(helixDeg);
}

/**
 * Axial force Fa in N.
 * @equation KHK
 */
export function axialForce(tangential: number, helixDeg: number): number {
  return tangential * tanDeg(helixDeg);
}
