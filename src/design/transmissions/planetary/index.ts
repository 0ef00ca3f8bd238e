import eightSpeed from '../../../../examples/planetary-8-speed.json';
import ravigneaux from '../../../../examples/planetary-ravigneaux.json';
import reducer from '../../../../examples/planetary-reducer.json';
import simpson from '../../../../examples/planetary-simpson.json';
import { gearboxText } from '../../../i18n/blocks/gearbox';
import { planetaryGearboxText as text } from '../../../i18n/transmissions/planetary';
import type { DesignType } from '../../design';
import { type PlanetaryDesign, planetaryFields } from './fields';

export const planetary: DesignType<typeof planetaryFields, PlanetaryDesign> = {
  id: 'planetary',
  name: text.name,
  description: text.description,
  fields: planetaryFields,
  steps: [
    { title: gearboxText.steps.engine, keys: ['engine', 'gearbox'] },
    { title: text.steps.layout, keys: ['sets', 'joins', 'elements'] },
    { title: text.steps.shifts, keys: ['gears'] },
    { title: gearboxText.steps.strength, keys: ['strength', 'materials'] },
    { title: gearboxText.steps.shafts, keys: ['inputShaft', 'outputShaft'] },
  ],
  examples: [
    { name: text.layouts.reducer, draft: reducer },
    { name: text.layouts.simpson, draft: simpson },
    { name: text.layouts.ravigneaux, draft: ravigneaux },
    { name: text.layouts.eightSpeed, draft: eightSpeed },
  ],
};
