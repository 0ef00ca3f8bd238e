/**
 * Torque T in N·m, from kW and rpm.
 * @equation
 */
export function torqueFromPower(power: number, speed: number): number {
  return (60000 * power) / (2 * Math.PI * speed);
}

/**
 * Power P in kW, from N·m and rpm.
 * @equation
 */
export function powerFromTorque(torque: number, speed: number): number {
  return (2 * Math.PI * speed * torque) / 60000;
}
