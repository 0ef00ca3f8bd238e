import fourteenPs from '../../../../examples/motorcycle-14ps.json';
import fourSpeed from '../../../../examples/motorcycle-4-speed.json';
import sixSpeed from '../../../../examples/motorcycle-6-speed.json';
import { chainText } from '../../../i18n/blocks/drive';
import { pairText } from '../../../i18n/blocks/gear-pair';
import { gearboxText } from '../../../i18n/blocks/gearbox';
import { motorcycleText as text } from '../../../i18n/transmissions/motorcycle';
import type { Design, DesignType, Proposal } from '../../design';
import { chainFields } from '../../parts/chain';
import { DIRECTION, LENGTH } from '../../parts/common';
import { engineGroup } from '../../parts/engine';
import { pairFields } from '../../parts/gear-pair';
import { gearboxFields, speedFields } from '../../parts/gearbox';
import { describeProposed, proposeGears } from '../../parts/propose-teeth';
import { shaftGroup } from '../../parts/shaft';
import { strengthFields } from '../../parts/strength';
import { vehicleGroup, wheelFromTire } from '../../parts/vehicle';
import { group, list, numberField } from '../../schema/fields';
import { MOST_SPEEDS, shiftFields } from './shift';

const overhang = { ...LENGTH, symbol: 'so', default: 25, advanced: true } as const;
const direction = { ...DIRECTION, symbol: 'ψ', hint: text.angleHint, advanced: true } as const;

export const motorcycleFields = {
  engine: engineGroup,
  gearbox: group({ label: gearboxText.group, fields: gearboxFields }),
  primary: group({
    label: text.primary,
    table: pairText.table,
    fields: {
      ...pairFields,
      targetRatio: { ...speedFields.targetRatio, advanced: true },
      overhang: numberField({ ...overhang, label: text.primaryOverhang }),
      direction: numberField({ ...direction, label: text.primaryAngle, default: 180 }),
    },
  }),
  gears: list({
    label: gearboxText.gears,
    min: 2,
    max: MOST_SPEEDS,
    item: group({
      label: gearboxText.gear,
      table: pairText.table,
      starter: { driverTeeth: 26, drivenTeeth: 24, module: 2, faceWidth: 15 },
      fields: speedFields,
    }),
  }),
  chain: group({
    label: chainText.group,
    fields: {
      ...chainFields,
      overhang: numberField({ ...overhang, label: text.sprocketOverhang }),
      direction: numberField({ ...direction, label: text.chainAngle, default: 0 }),
    },
  }),
  ...strengthFields,
  inputShaft: shaftGroup(gearboxText.inputShaft),
  outputShaft: shaftGroup(gearboxText.outputShaft),
  ...shiftFields,
  vehicle: vehicleGroup({ mass: 180, tire: '2.50-17', wheelDiameter: 558.8, dragArea: 0.55 }),
};

export type MotorcycleDesign = Design<typeof motorcycleFields>;

const teethForTargets: Proposal<MotorcycleDesign> = {
  label: gearboxText.propose,
  propose(design) {
    const { gears, proposed } = proposeGears(design.gears, design.gearbox);
    return { design: { ...design, gears }, message: describeProposed(proposed) };
  },
};

export const motorcycle: DesignType<typeof motorcycleFields, MotorcycleDesign> = {
  id: 'motorcycle',
  name: text.name,
  description: text.description,
  fields: motorcycleFields,
  steps: [
    { title: gearboxText.steps.engine, keys: ['engine', 'primary'] },
    { title: gearboxText.steps.gears, keys: ['gearbox', 'gears'], proposals: [teethForTargets] },
    { title: gearboxText.steps.strength, keys: ['strength', 'materials'] },
    { title: gearboxText.steps.shafts, keys: ['inputShaft', 'outputShaft'] },
    { title: text.shiftStep, keys: ['shift', 'drum', 'forkRod'] },
    { title: gearboxText.steps.vehicle, keys: ['chain', 'vehicle'], proposals: [wheelFromTire()] },
  ],
  examples: [
    { name: text.examples.sixSpeed, draft: sixSpeed },
    { name: text.examples.fourSpeed, draft: fourSpeed },
    { name: text.examples.fourteenPs, draft: fourteenPs },
  ],
};
