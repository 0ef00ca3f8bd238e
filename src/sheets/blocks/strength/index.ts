import type { StrengthMethod } from '../../../design/parts/strength';
import type { Calculation } from '../../calculation/calculation';
import type { Part } from '../../calculation/table';
import type { Mesh } from '../gear-pair/mesh';
import { type Both, both } from '../gear-pair/pair';
import { isoRating } from './iso6336';
import { asLewisMesh, lewisRating } from './lewis';
import { type Material, materialFinder, type StrengthInputs } from './materials';
import { niemannComparison } from './niemann';
import { sularsoRating } from './sularso';

type Rating<Load> = (
  sheet: Calculation,
  load: Load,
  materials: Both<Material>,
  settings: StrengthInputs['strength'],
) => void;

/** The textbooks assume endless load, so each case stands alone. */
function caseByCase(rating: Rating<Mesh>): Rating<readonly Mesh[]> {
  return (sheet, meshes, materials, settings) => {
    for (const mesh of meshes) {
      rating(sheet, mesh, materials, settings);
      niemannComparison(sheet, mesh, materials, settings.oilFactor);
    }
  };
}

const RATINGS: Record<StrengthMethod, Rating<readonly Mesh[]>> = {
  sularso: caseByCase(sularsoRating),
  lewis: caseByCase((sheet, mesh, materials, settings) =>
    lewisRating(sheet, asLewisMesh(mesh), materials, settings),
  ),
  iso6336: isoRating,
};

export interface ToothStrength {
  /** The materials with these names; `user` is named if one does not exist. */
  materials(names: Both<string>, user: Part): Both<Material>;
  /** Rates a cylindrical mesh by the design's method. Give all load cases of one pair at once: their damage adds up. */
  rate(cases: Mesh | readonly Mesh[], materialNames: Both<string>): void;
}

export function toothStrength(sheet: Calculation, inputs: StrengthInputs): ToothStrength {
  const find = materialFinder(sheet, inputs.materials);
  const materials = (names: Both<string>, user: Part) => both((i) => find(names[i], user));
  return {
    materials,
    rate(cases, names) {
      const meshes = [cases].flat();
      if (meshes.length > 0)
        RATINGS[inputs.strength.method](sheet, meshes, materials(names, meshes[0].part), inputs.strength);
    },
  };
}
