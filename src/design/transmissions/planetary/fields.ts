import { gearboxText } from '../../../i18n/blocks/gearbox';
import { connectionText } from '../../../i18n/blocks/planetary';
import type { Design } from '../../design';
import { engineGroup } from '../../parts/engine';
import { usageFields } from '../../parts/gearbox';
import { SHIFT_TABLE, shiftRowFields, trainFields } from '../../parts/planetary/fields';
import { torsionShaftGroup } from '../../parts/shaft';
import { strengthFields } from '../../parts/strength';
import { group, list, numberField } from '../../schema/fields';

const targetRatio = numberField({
  ...usageFields.targetRatio,
  hint: connectionText.targetHint,
  min: -1e5,
  max: 1e5,
  minMagnitude: 0.01,
  plausible: [-99, 99],
});

export const planetaryFields = {
  engine: engineGroup,
  ...trainFields,
  gears: list({
    ...SHIFT_TABLE,
    item: group({ label: gearboxText.gear, fields: { ...shiftRowFields, targetRatio } }),
  }),
  ...strengthFields,
  inputShaft: torsionShaftGroup(gearboxText.inputShaft),
  outputShaft: torsionShaftGroup(gearboxText.outputShaft),
};

export type PlanetaryDesign = Design<typeof planetaryFields>;
