export type Misalignment = 'offset' | 'angle' | 'compression' | 'stretch';

/**
 * What a tire coupling takes up: an angle in degrees, the others in mm.
 * @equation
 */
export function allowedMisalignment(kind: Misalignment, outerDia: number, tireWidth: number): number {
  if (kind === 'angle') return 4;
  if (kind === 'offset') return 0.01 * outerDia;
  return kind === 'compression' ? 0.1 * tireWidth : 0.05 * tireWidth;
}
