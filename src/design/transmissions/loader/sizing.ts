import { measureTrain, searchTrain } from '../../parts/planetary/sizing';
import type { Sizer } from '../../sizing/task';
import type { LoaderDesign } from './fields';
import { loaderTargetRatios } from './propose';

export const loaderSizer: Sizer<LoaderDesign> = {
  type: 'loader',
  shafts: ['engineShaft'],
  room: ({ gearbox }) => gearbox,
  search: (task) => searchTrain(task, loaderTargetRatios(task.design)),
  measure: (design) => measureTrain(design, [design.engineShaft, design.couplingShaft]),
};
