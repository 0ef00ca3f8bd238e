// Arguments that several families take.
import { argumentText as text } from '../i18n/functions/arguments';
import { TOOTH_FINISHES, TOOTH_SYSTEMS } from '../i18n/options';
import { choiceArgument, numberArgument } from './declaration';
import {
  FACE_WIDTH,
  LENGTH,
  MODULE,
  POWER,
  SIGNED_TEETH,
  SPEED,
  STRESS,
  TEETH,
  TORQUE,
  VELOCITY,
} from './quantities';

const SHIFT = { unit: '', min: -3, max: 3 } as const;

export const power = numberArgument('power', 'P', text.power, POWER);
export const speed = numberArgument('speed', 'n', text.speed, SPEED);
export const torque = numberArgument('torque', 'T', text.torque, TORQUE);
export const velocity = numberArgument('velocity', 'v', text.velocity, VELOCITY);
export const normalModule = numberArgument('module', 'm', text.module, MODULE);
export const faceWidth = numberArgument('faceWidth', 'b', text.faceWidth, FACE_WIDTH);
export const teeth1 = numberArgument('teeth1', 'z1', text.teeth1, TEETH);
export const teeth2 = numberArgument('teeth2', 'z2', text.teeth2, SIGNED_TEETH);
export const helix = numberArgument('helix', 'β', text.helix, { unit: '°', min: 0, max: 60 }, 0);
export const shift = numberArgument('shift', 'x', text.shift, SHIFT, 0);
export const shift1 = numberArgument('shift1', 'x1', text.shift1, SHIFT, 0);
export const shift2 = numberArgument('shift2', 'x2', text.shift2, SHIFT, 0);
export const system = choiceArgument('system', text.system, TOOTH_SYSTEMS, 'full');
export const pressureAngle = numberArgument(
  'pressureAngle',
  'α',
  text.pressureAngle,
  { unit: '°', min: 10, max: 35 },
  20,
);
export const centerDistance = numberArgument('centerDistance', 'a', text.centerDistance, LENGTH);
export const allowableStress = numberArgument('allowableStress', 'σa', text.allowableStress, STRESS);
export const finish = choiceArgument('finish', text.finish, TOOTH_FINISHES, 'ordinary');
