import type { carFields } from '../../../design/transmissions/car/fields';
import { handSign, materialNamesOf, pairSpec } from '../../blocks/gear-pair/from-inputs';
import { pairGeometry } from '../../blocks/gear-pair/geometry';
import { type Mesh, type MeshLoad, meshForces } from '../../blocks/gear-pair/mesh';
import type { Both } from '../../blocks/gear-pair/pair';
import type { PlacedPairInputs } from '../../blocks/gearbox/positions';
import { AGAINST_Y, ALONG_Y } from '../../blocks/shaft/gear-load';
import type { Across } from '../../blocks/shaft/types';
import type { Calculation } from '../../calculation/calculation';
import type { InputsOf } from '../../calculation/inputs';
import type { Expr } from '../../formula/expr';

export type CarInputs = InputsOf<typeof carFields>;

/** The mesh that one shaft feels, with the direction to it and the hand of that mesh's driving gear. */
export interface Contact {
  readonly mesh: Mesh;
  readonly toMesh: Across;
  readonly hand: Expr;
}

/** The gears that carry the power between the two parallel shafts; y runs from the driving to the driven shaft. */
export interface Engaged {
  readonly inputs: PlacedPairInputs;
  /** At the driving shaft, then at the driven one. */
  readonly contacts: Both<Contact>;
  /** With the names of each mesh's materials. */
  readonly meshes: readonly (readonly [Mesh, Both<string>])[];
  /** The driven shaft turns like the driving one. */
  readonly throughIdler: boolean;
}

export function engagePair(
  sheet: Calculation,
  inputs: PlacedPairInputs,
  centerDistance: Expr,
  load: MeshLoad,
): Engaged {
  const mesh = meshForces(sheet, pairGeometry(sheet, pairSpec(inputs, centerDistance)), load);
  const hand = handSign(inputs);
  return {
    inputs,
    contacts: [
      { mesh, hand, toMesh: ALONG_Y },
      { mesh, hand, toMesh: AGAINST_Y },
    ],
    meshes: [[mesh, materialNamesOf(inputs)]],
    throughIdler: false,
  };
}
