import { measureTrain, searchTrain } from '../../parts/planetary/sizing';
import type { Sizer } from '../../sizing/task';
import type { PlanetaryDesign } from './fields';

export const planetarySizer: Sizer<PlanetaryDesign> = {
  type: 'planetary',
  shafts: ['inputShaft', 'outputShaft'],
  room: ({ gearbox }) => gearbox,
  search: (task) =>
    searchTrain(
      task,
      task.design.gears.map(({ targetRatio }) => targetRatio),
    ),
  measure: (design) => measureTrain(design, [design.inputShaft, design.outputShaft]),
};
