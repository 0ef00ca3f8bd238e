// Multi-disc clutches and brakes under uniform wear. Diameters in mm, pressures in MPa, torque in N·m.

/**
 * Area of one friction face in mm².
 * @equation
 */
export function liningArea(outerDia: number, innerDia: number): number {
  return (Math.PI * (outerDia ** 2 - innerDia ** 2)) / 4;
}

/**
 * Radius at which the friction acts.
 * @equation
 */
export function frictionRadius(outerDia: number, innerDia: number): number {
  return (outerDia + innerDia) / 4;
}

/**
 * Axial force in N that holds a torque, with two faces to a disc.
 * @equation
 */
export function clampingForce(torque: number, friction: number, radius: number, discs: number): number {
  return (1000 * torque) / (2 * discs * friction * radius);
}

/**
 * Discs, unrounded, that hold a torque at a mean pressure on the lining.
 * @equation
 */
export function discsNeeded(
  torque: number,
  friction: number,
  radius: number,
  area: number,
  pressure: number,
): number {
  return clampingForce(torque, friction, radius, 1) / (area * pressure);
}
