import type { StrengthMethod } from '../../../design/parts/strength';
import type { Calculation } from '../../calculation/calculation';
import type { Part } from '../../calculation/table';
import type { Mesh } from '../gear-pair/mesh';
import { type Both, both } from '../gear-pair/pair';
import { asLewisMesh, lewisRating } from './lewis';
import { type Material, materialFinder, type StrengthInputs } from './materials';
import { niemannComparison } from './niemann';
import { sularsoRating } from './sularso';

type Rating = (
  sheet: Calculation,
  mesh: Mesh,
  materials: Both<Material>,
  settings: StrengthInputs['strength'],
) => void;

const RATINGS: Record<StrengthMethod, Rating> = {
  sularso(sheet, mesh, materials, settings) {
    sularsoRating(sheet, mesh, materials);
    niemannComparison(sheet, mesh, materials, settings.oilFactor);
  },
  lewis(sheet, mesh, materials, settings) {
    lewisRating(sheet, asLewisMesh(mesh), materials, settings);
    niemannComparison(sheet, mesh, materials, settings.oilFactor);
  },
};

export interface ToothStrength {
  /** The materials with these names; `user` is named if one does not exist. */
  materials(names: Both<string>, user: Part): Both<Material>;
  /** Rates a cylindrical mesh by the design's method. */
  rate(mesh: Mesh, materialNames: Both<string>): void;
}

export function toothStrength(sheet: Calculation, inputs: StrengthInputs): ToothStrength {
  const find = materialFinder(sheet, inputs.materials);
  const materials = (names: Both<string>, user: Part) => both((i) => find(names[i], user));
  return {
    materials,
    rate: (mesh, names) =>
      RATINGS[inputs.strength.method](sheet, mesh, materials(names, mesh.part), inputs.strength),
  };
}
