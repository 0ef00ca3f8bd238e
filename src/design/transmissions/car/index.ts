import countershaft from '../../../../examples/countershaft-5-speed.json';
import van from '../../../../examples/van-5-speed.json';
import { gearboxText } from '../../../i18n/blocks/gearbox';
import { carText as text } from '../../../i18n/transmissions/car';
import type { DesignType } from '../../design';
import { wheelFromTire } from '../../parts/vehicle';
import { type CarDesign, carFields } from './fields';
import { teethForTargets } from './propose';

export const car: DesignType<typeof carFields, CarDesign> = {
  id: 'car',
  name: text.name,
  description: text.description,
  fields: carFields,
  steps: [
    { title: gearboxText.steps.engine, keys: ['engine', 'gearbox'] },
    {
      title: gearboxText.steps.gears,
      keys: ['constantMesh', 'gears', 'reverse'],
      proposals: [teethForTargets],
    },
    { title: gearboxText.steps.strength, keys: ['strength', 'materials'] },
    { title: gearboxText.steps.shafts, keys: ['inputShaft', 'countershaft', 'outputShaft'] },
    { title: gearboxText.steps.vehicle, keys: ['vehicle'], proposals: [wheelFromTire()] },
  ],
  examples: [
    { name: text.examples.countershaft, draft: countershaft },
    { name: text.examples.van, draft: van },
  ],
};
