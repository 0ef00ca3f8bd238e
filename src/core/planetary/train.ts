// Speeds in a compound planetary train. A Ravigneaux is a single- and a double-pinion set with carriers and rings tied.
import { solveLinear } from '../linear';
import { type Member, MEMBERS, type SetType, willisWeight } from './set';

/** Teeth are whole. */
export interface PlanetarySet {
  readonly sun: number;
  readonly ring: number;
  readonly type: SetType;
}

/** Sets count from 1, as in "carrier2". The case stands still. */
export type TrainPart = 'input' | 'output' | 'case' | `${Member}${number}`;

/** Parts that turn as one: a permanent join, an engaged clutch, or (with "case") an engaged brake. */
export type Tie = readonly TrainPart[];

export type TrainState =
  /** "locked": the input cannot turn. "free": the input does not fix the output. "stalled": it turns, but the output is held. */
  | { readonly state: 'locked' | 'free' | 'stalled' }
  | {
      readonly state: 'drives';
      readonly ratio: number;
      /** Of every part, for an input speed of 1. Undefined for a member that idles at no fixed speed. */
      readonly speeds: ReadonlyMap<TrainPart, number | undefined>;
    };

export function trainParts(setCount: number): TrainPart[] {
  const members = Array.from({ length: setCount }, (_, index) => membersOf(index));
  return ['input', 'output', 'case', ...members.flat()];
}

/** Numbers the rigid bodies that the ties make of the parts. */
export function rigidBodies(parts: readonly TrainPart[], ties: readonly Tie[]): Map<TrainPart, number> {
  let labels = parts.map((_, index) => index);
  for (const tie of ties) {
    const tied = tie.map((part) => labels[parts.indexOf(part)]);
    labels = labels.map((label) => (tied.includes(label) ? tied[0] : label));
  }
  const distinct = [...new Set(labels)];
  return new Map(parts.map((part, index) => [part, distinct.indexOf(labels[index])]));
}

/** The members of the set at this position, from 0, in the order of MEMBERS. */
export function membersOf(index: number): TrainPart[] {
  return MEMBERS.map((member): TrainPart => `${member}${index + 1}`);
}

/** Gives the speed of each rigid body for an input speed of 1, as `solveLinear` does, for any teeth. */
export function bodySpeedSolver(setCount: number, bodyOf: ReadonlyMap<TrainPart, number>) {
  const bodies = Math.max(...bodyOf.values()) + 1;
  const blank = new Array<number>(bodies + 1).fill(0);
  const turnsAt = (part: TrainPart, speed: number) =>
    blank.map((_, column) => (column === bodies ? speed : Number(column === bodyOf.get(part))));
  const given = [turnsAt('input', 1), turnsAt('case', 0)];
  const columns = Array.from({ length: setCount }, (_, index) =>
    membersOf(index).map((part) => bodyOf.get(part)!),
  );
  return (sets: readonly PlanetarySet[]) => {
    const meshes = sets.map(({ sun, ring, type }, index) => {
      const row = [...blank];
      MEMBERS.forEach((member, at) => (row[columns[index][at]] += willisWeight(sun, ring, member, type)));
      return row;
    });
    return solveLinear([...given, ...meshes], bodies);
  };
}

/** `ties` are the permanent joins together with the engaged clutches and brakes. */
export function solveTrain(sets: readonly PlanetarySet[], ties: readonly Tie[]): TrainState {
  const parts = trainParts(sets.length);
  const bodyOf = rigidBodies(parts, ties);
  const solution = bodySpeedSolver(sets.length, bodyOf)(sets);
  if (!solution) return { state: 'locked' };
  const speeds = new Map(parts.map((part) => [part, solution[bodyOf.get(part)!]]));
  const output = speeds.get('output');
  if (output === undefined) return { state: 'free' };
  return output === 0 ? { state: 'stalled' } : { state: 'drives', ratio: 1 / output, speeds };
}
