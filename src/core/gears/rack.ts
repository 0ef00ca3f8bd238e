// A straight rack and its unshifted pinion. Lengths in mm, angles in degrees.
import { cosDeg, sinDeg } from '../math';

/**
 * Travel of the rack in one turn of the pinion.
 * @equation
 */
export function rackTravel(pitchDia: number): number {
  return Math.PI * pitchDia;
}

/**
 * Transverse contact ratio εα. `addendum` is in modules, on both the pinion and the rack.
 * @equation KHK
 */
export function rackContactRatio(teeth: number, addendum: number, pressureAngleDeg: number): number {
  const reach = Math.sqrt((teeth / 2 + addendum) ** 2 - ((teeth / 2) * cosDeg(pressureAngleDeg)) ** 2);
  return (
    (reach - (teeth / 2) * sinDeg(pressureAngleDeg) + addendum / sinDeg(pressureAngleDeg)) /
    (Math.PI * cosDeg(pressureAngleDeg))
  );
}

/**
 * Force in N that the rack delivers, from kW and m/s.
 * @equation
 */
export function rackForce(power: number, velocity: number): number {
  return (1000 * power) / velocity;
}
