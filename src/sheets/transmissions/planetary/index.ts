import type { planetaryFields } from '../../../design/transmissions/planetary/fields';
import { engine } from '../../blocks/engine';
import { checkTarget } from '../../blocks/gearbox/target';
import { rateTrain, trainMotion } from '../../blocks/planetary';
import { torsionShaft } from '../../blocks/shaft';
import type { Transmission } from '../../calculation/transmission';
import { abs, max } from '../../formula/arithmetic';

/** Engine or motor, then a planetary train between two shafts that carry torque alone. */
export const planetary: Transmission<typeof planetaryFields> = {
  type: 'planetary',
  calculate(sheet, inputs) {
    const { inputShaft, outputShaft } = inputs;
    const { speed, designTorque } = engine(sheet, inputs.engine);
    const motion = trainMotion(sheet, inputs, { speed, torque: designTorque });
    const outputs = motion.gears.map(({ output }) => output);
    inputs.gears.forEach((gear, index) => checkTarget(sheet, inputs.gearbox, gear, outputs[index].ratio));
    rateTrain(sheet, inputs, motion);
    if (inputShaft) torsionShaft(sheet, inputShaft, designTorque);
    if (outputShaft) torsionShaft(sheet, outputShaft, max(...outputs.map(({ torque }) => abs(torque))));
  },
};
