import { rackText } from '../../../../i18n/blocks/stages';
import { rackForces, rackGeometry } from '../../../blocks/rack';
import { toothLoad } from '../../../blocks/shaft/gear-load';
import * as eq from '../../../equations.generated';
import { div, mul, neg } from '../../../formula/arithmetic';
import type { StageKind } from '../stage';
import { byLewis, lewisRate, type LewisStage } from './by-lewis';

/** The train sees the rack as turning with its pinion. */
export const rack: StageKind = {
  ratedBy: byLewis,
  build(sheet, inputs): LewisStage {
    const { part, driverTeeth: teeth, faceWidth: width } = inputs;
    const geometry = rackGeometry(sheet, { ...inputs, teeth, system: inputs.toothSystem });
    const { pitch, tip, root } = geometry;
    return {
      ...{ ratio: 1, sense: 1, summary: [teeth] },
      wheels: [{ part, width, pitchDia: pitch, outerDia: tip, rootDia: root }],
      rate: lewisRate(sheet, inputs),
      run(duty) {
        const mesh = rackForces(sheet, geometry, duty);
        const tangential = mul(neg(duty.turning[0]), mesh.tangential);
        return {
          efficiency: inputs.efficiency,
          load: (_, seat) =>
            toothLoad({ ...seat, radius: div(pitch, 2), tangential, radial: mesh.radial, thrust: 0 }),
          asSpur: mesh,
          describeOutput(column, power) {
            const velocity = column.row(rackText.velocity, 'v', 'm/s', mesh.velocity, { decimals: 3 });
            column.row(rackText.force, 'F', 'N', eq.rackForce(power, velocity));
          },
        };
      },
    };
  },
};
