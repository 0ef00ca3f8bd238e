// The whole geometry of a cylindrical pair with full-depth teeth. Lengths in mm, angles in degrees.
import {
  baseCircle,
  pitchDiameter,
  rootCircle,
  tipCircle,
  tipPressureAngle,
  tipThickness,
  transversePressureAngle,
  undercutShift,
} from './geometry';
import {
  centerDistance,
  contactRatio,
  overlapRatio,
  referenceCenterDistance,
  tipShortening,
  workingPressureAngle,
} from './pair';
import { stageRatio } from './ratio';
import { ADDENDUM, DEDENDUM } from './tooth-system';

export function summarizePair(
  normalModule: number,
  teeth1: number,
  teeth2: number,
  faceWidth: number,
  helixDeg: number,
  shift1: number,
  shift2: number,
  pressureAngleDeg: number,
) {
  const shiftSum = shift1 + shift2;
  const transverseAngle = transversePressureAngle(pressureAngleDeg, helixDeg);
  const referenceDistance = referenceCenterDistance(normalModule, teeth1, teeth2, helixDeg);
  const distance = centerDistance(normalModule, teeth1, teeth2, helixDeg, shiftSum, pressureAngleDeg);
  const shortening = tipShortening(
    distance,
    referenceDistance,
    normalModule,
    shiftSum,
    Math.min(teeth1, teeth2),
  );

  const gear = (teeth: number, shift: number) => {
    const pitchDia = pitchDiameter(normalModule, teeth, helixDeg);
    const baseDia = baseCircle(pitchDia, transverseAngle);
    const tipDia = tipCircle(pitchDia, normalModule, teeth, ADDENDUM.full, shift, shortening);
    const tipAngle = tipPressureAngle(baseDia, tipDia);
    return {
      teeth,
      shift,
      pitchDia,
      baseDia,
      tipDia,
      workingDia: (pitchDia * distance) / referenceDistance,
      rootDia: rootCircle(pitchDia, normalModule, teeth, DEDENDUM.full, shift),
      tipThickness: tipThickness(tipDia, teeth, shift, pressureAngleDeg, transverseAngle, tipAngle),
      isUndercut: teeth > 0 && shift < undercutShift(ADDENDUM.full, teeth, helixDeg, transverseAngle),
    };
  };

  return {
    gears: [gear(teeth1, shift1), gear(teeth2, shift2)],
    ratio: stageRatio(teeth1, teeth2),
    transverseAngle,
    workingAngle:
      shiftSum === 0
        ? transverseAngle
        : workingPressureAngle(teeth1, teeth2, helixDeg, shiftSum, pressureAngleDeg),
    referenceDistance,
    distance,
    shortening,
    contactRatio: contactRatio(normalModule, teeth1, teeth2, helixDeg, shift1, shift2, pressureAngleDeg),
    overlapRatio: overlapRatio(faceWidth, helixDeg, normalModule),
  };
}
