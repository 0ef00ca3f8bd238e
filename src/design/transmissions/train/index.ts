import amphibious from '../../../../examples/amphibious-transfer.json';
import bevelWorm from '../../../../examples/bevel-worm-drive.json';
import reducer from '../../../../examples/reducer-2-stage.json';
import { gearboxText } from '../../../i18n/blocks/gearbox';
import { trainText as text } from '../../../i18n/transmissions/train';
import type { DesignType } from '../../design';
import { type TrainDesign, trainFields } from './fields';
import { proposeReducer } from './reducer';

export const train: DesignType<typeof trainFields, TrainDesign> = {
  id: 'train',
  name: text.name,
  description: text.description,
  fields: trainFields,
  steps: [
    { title: text.dutyStep, keys: ['engine', 'train'], proposals: [proposeReducer] },
    { title: text.stages, keys: ['stages', 'inputShaft'] },
    { title: text.modesStep, keys: ['modes'] },
    { title: gearboxText.steps.strength, keys: ['strength', 'materials'] },
  ],
  examples: [
    { name: text.examples.reducer, draft: reducer },
    { name: text.examples.bevelWorm, draft: bevelWorm },
    { name: text.examples.amphibious, draft: amphibious },
  ],
};
