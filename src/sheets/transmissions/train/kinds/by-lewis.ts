// Bevel gears and racks are rated by Lewis and Buckingham, whatever the design's method.
import { strengthText } from '../../../../i18n/blocks/strength';
import { materialNamesOf } from '../../../blocks/gear-pair/from-inputs';
import { type LewisMesh, lewisRating } from '../../../blocks/strength/lewis';
import type { Calculation } from '../../../calculation/calculation';
import type { Running, Stage, StageInputs } from '../stage';

export type LewisStage = Stage<Running & { readonly asSpur: LewisMesh }>;

export const byLewis = () => strengthText.methods.lewis;

export function lewisRate(sheet: Calculation, inputs: StageInputs): LewisStage['rate'] {
  return (modes, strength, settings) => {
    for (const { asSpur } of modes)
      lewisRating(sheet, asSpur, strength.materials(materialNamesOf(inputs), inputs.part), settings);
  };
}
