import type { motorcycleFields } from '../../../design/transmissions/motorcycle';
import { gearboxText } from '../../../i18n/blocks/gearbox';
import { motorcycleText as text } from '../../../i18n/transmissions/motorcycle';
import { chain } from '../../blocks/chain';
import { engine } from '../../blocks/engine';
import { materialNamesOf, pairSpec } from '../../blocks/gear-pair/from-inputs';
import { pairGeometry } from '../../blocks/gear-pair/geometry';
import { meshForces } from '../../blocks/gear-pair/mesh';
import { speeds } from '../../blocks/gearbox/speeds';
import { checkTarget } from '../../blocks/gearbox/target';
import { lubrication } from '../../blocks/lubrication';
import { toothStrength } from '../../blocks/strength';
import { vehicle } from '../../blocks/vehicle';
import type { Transmission } from '../../calculation/transmission';
import * as eq from '../../equations.generated';
import { div, mul, sum } from '../../formula/arithmetic';
import { motorcycleShafts } from './shafts';
import { forkRod, shiftDrum } from './shift-axles';
import { shiftPattern } from './shift-pattern';

/** Engine, primary reduction, one engaged pair, chain, rear wheel. */
export const motorcycle: Transmission<typeof motorcycleFields> = {
  type: 'motorcycle',
  calculate(sheet, inputs) {
    const { gearbox, gears } = inputs;
    const source = engine(sheet, inputs.engine);
    const column = sheet.column(text.primaryTitle, inputs.primary.part);
    const primaryRatio = column.row(
      text.primaryRatio,
      'ip',
      '',
      eq.stageRatio(inputs.primary.driverTeeth, inputs.primary.drivenTeeth),
    );
    const input = {
      speed: column.row(gearboxText.inputSpeed, 'nin', 'rpm', div(source.speed, primaryRatio), {
        decimals: 2,
      }),
      torque: column.row(gearboxText.inputTorque, 'Tin', 'N·m', mul(source.designTorque, primaryRatio), {
        decimals: 2,
      }),
    };
    const outputs = speeds(
      sheet,
      gearbox,
      input,
      gears.map((gear) => ({ usage: gear, ratio: eq.stageRatio(gear.driverTeeth, gear.drivenTeeth) })),
    );
    checkTarget(sheet, gearbox, inputs.primary, primaryRatio, [
      inputs.primary.driverTeeth,
      inputs.primary.drivenTeeth,
    ]);
    gears.forEach((gear, index) =>
      checkTarget(sheet, gearbox, gear, outputs[index].ratio, [gear.driverTeeth, gear.drivenTeeth]),
    );

    const primary = meshForces(sheet, pairGeometry(sheet, pairSpec(inputs.primary)), {
      speed: source.speed,
      torque: source.designTorque,
      hours: sum(...outputs.map(({ hours }) => hours)),
    });
    const meshes = gears.map((gear, index) =>
      meshForces(sheet, pairGeometry(sheet, pairSpec(gear, gearbox.centerDistance)), {
        ...input,
        hours: outputs[index].hours,
      }),
    );
    const strength = toothStrength(sheet, inputs);
    strength.rate(primary, materialNamesOf(inputs.primary));
    meshes.forEach((mesh, index) => strength.rate(mesh, materialNamesOf(gears[index])));

    const finalDrive = chain(sheet, inputs.chain, outputs);
    motorcycleShafts(sheet, inputs, { input, outputs, primary, meshes, chain: finalDrive });
    shiftPattern(sheet, inputs.shift, gears.length);
    if (inputs.drum) shiftDrum(sheet, inputs.drum);
    if (inputs.forkRod) forkRod(sheet, inputs.forkRod, meshes);
    lubrication(
      sheet,
      meshes.map(({ velocity }) => velocity),
    ).note(text.primaryOil);
    if (inputs.vehicle) {
      vehicle(
        sheet,
        inputs.vehicle,
        source,
        outputs.map(({ part, ratio }) => ({ part, totalRatio: mul(primaryRatio, ratio, finalDrive.ratio) })),
      );
    }
  },
};
