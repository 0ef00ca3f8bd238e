/** Standard gravity in m/s². */
export const GRAVITY = 9.80665;

/** The sheets write this as RADIANS(). */
export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** The sheets write this as DEGREES(). */
export function degrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

export function sinDeg(angle: number): number {
  return Math.sin(radians(angle));
}

export function cosDeg(angle: number): number {
  return Math.cos(radians(angle));
}

export function tanDeg(angle: number): number {
  return Math.tan(radians(angle));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
