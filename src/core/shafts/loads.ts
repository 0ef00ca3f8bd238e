// A shaft under any number of point loads, in the conventions of beam.ts. A position without a load has none.
import {
  bendingStiffness,
  criticalSpeedFromDeflection,
  deflectionFromLoad,
  momentFromLeft,
  ownWeightDeflection,
  reactionAtA,
  reactionAtB,
  weightDeflection,
} from './beam';

type Numbers = readonly number[];

function sumOver(
  positions: Numbers,
  loads: Numbers,
  term: (position: number, load: number) => number,
): number {
  return positions.reduce((sum, position, index) => sum + term(position, loads[index] ?? 0), 0);
}

export function shaftReactions(span: number, positions: Numbers, loads: Numbers): [atA: number, atB: number] {
  return [
    sumOver(positions, loads, (position, load) => reactionAtA(span, position, load)),
    sumOver(positions, loads, (position, load) => reactionAtB(span, position, load)),
  ];
}

/** Magnitude in N·m. It peaks under a load or a bearing, so one sweep from left to right finds it. */
export function largestMoment(span: number, positions: Numbers, loads: Numbers): number {
  const [atA, atB] = shaftReactions(span, positions, loads);
  const forces = positions.map((position, index) => ({ position, force: -(loads[index] ?? 0) }));
  forces.push({ position: 0, force: atA }, { position: span, force: atB });
  forces.sort((a, b) => a.position - b.position);
  let shear = 0;
  let moment = 0;
  let largest = 0;
  for (let index = 1; index < forces.length; index++) {
    shear += forces[index - 1].force;
    moment += momentFromLeft(shear, forces[index - 1].position, forces[index].position);
    largest = Math.max(largest, Math.abs(moment));
  }
  return largest;
}

export function shaftDeflection(
  diameter: number,
  span: number,
  positions: Numbers,
  loads: Numbers,
  at: number,
  modulus: number,
): number {
  const stiffness = bendingStiffness(diameter, modulus);
  return sumOver(positions, loads, (position, load) =>
    deflectionFromLoad(stiffness, span, position, load, at),
  );
}

/** First critical speed in rpm by Dunkerley, with masses in kg and the steel shaft's own. */
export function shaftCriticalSpeed(
  diameter: number,
  span: number,
  positions: Numbers,
  masses: Numbers,
  modulus: number,
): number {
  const stiffness = bendingStiffness(diameter, modulus);
  const carried = sumOver(positions, masses, (position, mass) =>
    weightDeflection(stiffness, span, position, mass),
  );
  return criticalSpeedFromDeflection(carried + ownWeightDeflection(stiffness, span, diameter));
}
