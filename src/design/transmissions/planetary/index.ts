import { gearboxText } from '../../../i18n/blocks/gearbox';
import { planetaryGearboxText as text } from '../../../i18n/transmissions/planetary';
import type { DesignType, Proposal } from '../../design';
import { layoutProposals, LAYOUTS } from '../../parts/planetary/layouts';
import { withTeethForRatios } from '../../parts/planetary/propose';
import { type PlanetaryDesign, planetaryFields } from './fields';

const teethForTargets: Proposal<PlanetaryDesign> = {
  label: text.findTeeth,
  propose: (design) =>
    withTeethForRatios(
      design,
      design.gears.map(({ targetRatio }) => targetRatio),
    ),
};

export const planetary: DesignType<typeof planetaryFields, PlanetaryDesign> = {
  id: 'planetary',
  name: text.name,
  description: text.description,
  fields: planetaryFields,
  steps: [
    {
      title: text.steps.layout,
      keys: ['engine', 'gearbox'],
      proposals: layoutProposals(planetaryFields.gears.item.fields),
    },
    { title: text.steps.sets, keys: ['sets', 'joins', 'elements'] },
    { title: text.steps.shifts, keys: ['gears'], proposals: [teethForTargets] },
    { title: gearboxText.steps.strength, keys: ['strength', 'materials'] },
    { title: gearboxText.steps.shafts, keys: ['inputShaft', 'outputShaft'] },
  ],
  examples: (['reducer', 'simpson', 'ravigneaux', 'eightSpeed'] as const).map((key) => ({
    name: text.layouts[key],
    draft: LAYOUTS[key],
  })),
};
