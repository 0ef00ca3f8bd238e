// Loads on the planets. Forces in N, torques in N·m, lengths in mm, speeds in rpm.
import { tangentialForce } from '../gears/forces';
import { cosDeg } from '../math';

/**
 * Kγ: the most loaded planet's share over an equal share. A rule of thumb for a set without a floating member.
 * @equation
 */
export function planetLoadSharing(planets: number): number {
  return planets <= 3 ? 1.1 : 1 + 0.25 * Math.sqrt(planets - 3);
}

/**
 * Tangential force on the most loaded planet, from the torque and pitch diameter of the sun or the ring.
 * @equation
 */
export function planetToothForce(
  torque: number,
  pitchDia: number,
  planets: number,
  loadSharing: number,
): number {
  return (loadSharing * tangentialForce(Math.abs(torque), pitchDia)) / planets;
}

/**
 * Torque of a tangential force.
 * @equation
 */
export function torqueOfForce(force: number, pitchDia: number): number {
  return (force * pitchDia) / 2000;
}

/**
 * Hours at the design force and speed that wear the teeth like so many hours at a lower force. The exponent 5 is
 * below that of every life curve of ISO 6336, so light loads count for more than they would there.
 * @equation Palmgren-Miner
 */
export function equivalentHours(
  hours: number,
  speed: number,
  force: number,
  designSpeed: number,
  designForce: number,
): number {
  return ((hours * Math.abs(speed)) / designSpeed) * (force / designForce) ** 5;
}

/**
 * Centrifugal force on a planet, from its mass in kg.
 * @equation
 */
export function centrifugalForce(mass: number, pinRadius: number, carrierSpeed: number): number {
  return ((mass * pinRadius) / 1000) * ((Math.PI * carrierSpeed) / 30) ** 2;
}

/**
 * Load on the bearing of a planet between sun and ring: the tangential forces add and the radial ones cancel.
 * @equation
 */
export function planetBearingLoad(toothForce: number, centrifugal: number): number {
  return Math.hypot(2 * toothForce, centrifugal);
}

/**
 * Upper bound for a planet whose meshes are not opposite each other: all its forces in one direction.
 * @equation
 */
export function pairedPlanetBearingLoad(
  toothForces: number,
  centrifugal: number,
  transverseAngleDeg: number,
): number {
  return toothForces / cosDeg(transverseAngleDeg) + centrifugal;
}
