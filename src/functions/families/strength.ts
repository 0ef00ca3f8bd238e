import {
  deformationFactor,
  dynamicToothLoad,
  loadStressFactor,
  wearLoad,
} from '../../core/strength/buckingham';
import {
  LEWIS_FEWEST_TEETH,
  lewisCapacity,
  lewisFormFactor,
  lewisStaticLoad,
  lewisVelocityFactor,
} from '../../core/strength/lewis';
import { niemannSurfaceStrength } from '../../core/strength/niemann';
import {
  sularsoBendingLoad,
  sularsoFormFactor,
  sularsoSurfaceLoad,
  sularsoVelocityFactor,
} from '../../core/strength/sularso';
import { strengthText as text } from '../../i18n/functions/strength';
import { fill } from '../../i18n/text';
import {
  allowableStress,
  faceWidth,
  finish,
  helix,
  normalModule,
  pressureAngle,
  system,
  teeth1,
  teeth2,
  velocity,
} from '../arguments';
import { defineFunction, type Family, numberArgument } from '../declaration';
import { FACTOR, FORCE, LENGTH, MODULUS, SIGNED_RATIO, STRESS, TEETH } from '../quantities';
import { refuseTeeth } from '../refusals';
import { AMPHIBIAN, CALCULATED, GRAN_MAX, KHURMI, NIEMANN, SULARSO, VEGA } from '../sources';

/** That report printed its figures with π = 3.14. */
const ROUNDED_PI = 0.002;

/** Factors such as kH and K are far smaller than a stress, but in its unit. */
const SURFACE_FACTOR = { unit: 'MPa', min: 0.001, max: 200 } as const;

const teeth = numberArgument('teeth', 'z', text.virtualTeeth, { ...TEETH, whole: false });
const lewisTeeth = { ...teeth, min: LEWIS_FEWEST_TEETH };
const modulus1 = numberArgument('modulus1', 'E1', text.modulus1, MODULUS);
const modulus2 = numberArgument('modulus2', 'E2', text.modulus2, MODULUS);
const pinionDia = numberArgument('pinionDia', 'd1', text.pinionDia, LENGTH);

export const strength: Family = {
  title: text.title,
  functions: [
    defineFunction({
      name: 'LEWIS_FORM',
      source: KHURMI,
      arguments: [lewisTeeth, system],
      result: { symbol: 'y', unit: '' },
      compute: lewisFormFactor,
      examples: [
        { args: [25], expected: 0.11752, source: AMPHIBIAN },
        { args: [25, 'stub'], expected: 0.14136, source: CALCULATED },
      ],
    }),
    defineFunction({
      name: 'LEWIS_CV',
      source: KHURMI,
      arguments: [velocity, finish],
      result: { symbol: 'Cv', unit: '' },
      compute: lewisVelocityFactor,
      examples: [
        { args: [4], expected: 0.428571, source: CALCULATED },
        { args: [23.81, 'accurate'], expected: 0.201275, source: AMPHIBIAN },
      ],
    }),
    defineFunction({
      name: 'LEWIS_WT',
      source: KHURMI,
      arguments: [
        { ...allowableStress, symbol: 'σo' },
        faceWidth,
        normalModule,
        lewisTeeth,
        velocity,
        finish,
        system,
      ],
      result: { symbol: 'WT', unit: 'N' },
      compute: lewisCapacity,
      examples: [
        { args: [84, 90, 8, 16, 4.0212], expected: 7874.87, source: CALCULATED },
        {
          args: [105, 79.37, 8, 25, 31.75, 'accurate'],
          expected: 3910.75,
          source: AMPHIBIAN,
          tolerance: ROUNDED_PI,
        },
      ],
    }),
    defineFunction({
      name: 'LEWIS_WS',
      source: KHURMI,
      arguments: [
        numberArgument('enduranceLimit', 'σe', text.enduranceLimit, STRESS),
        faceWidth,
        normalModule,
        lewisTeeth,
        system,
      ],
      result: { symbol: 'WS', unit: 'N' },
      compute: lewisStaticLoad,
      examples: [{ args: [84, 79.37, 8, 25], expected: 19681.7, source: AMPHIBIAN, tolerance: ROUNDED_PI }],
    }),
    defineFunction({
      name: 'BUCKINGHAM_C',
      source: KHURMI,
      arguments: [
        numberArgument('toothError', 'e', text.toothError, { unit: 'mm', min: 0.0001, max: 2 }),
        modulus1,
        modulus2,
        system,
      ],
      result: { symbol: 'C', unit: 'N/mm' },
      compute: deformationFactor,
      examples: [{ args: [0.05, 206000, 206000], expected: 571.65, source: CALCULATED }],
    }),
    defineFunction({
      name: 'BUCKINGHAM_WD',
      source: KHURMI,
      arguments: [
        numberArgument('load', 'W', text.load, FORCE),
        velocity,
        faceWidth,
        numberArgument('deformation', 'C', text.deformation, {
          unit: 'N/mm',
          min: 0.1,
          max: 1e5,
          plausible: [10, 5000],
        }),
        helix,
      ],
      result: { symbol: 'WD', unit: 'N' },
      compute: dynamicToothLoad,
      examples: [
        { args: [4123.88, 23.81, 79.37, 57], expected: 11415.7, source: AMPHIBIAN, tolerance: 2e-4 },
        { args: [12533, 23.5, 80, 57, 20], expected: 24875.5, source: CALCULATED },
      ],
    }),
    defineFunction({
      name: 'BUCKINGHAM_K',
      source: KHURMI,
      arguments: [
        numberArgument('surfaceLimit', 'σes', text.surfaceLimit, STRESS),
        modulus1,
        modulus2,
        pressureAngle,
      ],
      result: { symbol: 'K', unit: 'MPa' },
      compute: loadStressFactor,
      examples: [{ args: [630, '200 GPa', '100 GPa'], expected: 1.45444, source: CALCULATED }],
    }),
    defineFunction({
      name: 'BUCKINGHAM_WW',
      source: KHURMI,
      arguments: [
        pinionDia,
        faceWidth,
        numberArgument('ratio', 'u', text.ratio, SIGNED_RATIO),
        numberArgument('loadStressFactor', 'K', text.loadStressFactor, SURFACE_FACTOR),
        helix,
      ],
      result: { symbol: 'Ww', unit: 'N' },
      refuse: (_dia, _face, ratio) => (ratio < 0 && ratio >= -1 ? fill(text.ringTooSmall, ratio) : undefined),
      compute: wearLoad,
      examples: [{ args: [128, 79.4, 1.5625, 1.4, 20], expected: 19650.5, source: CALCULATED }],
    }),
    defineFunction({
      name: 'SULARSO_FORM',
      source: SULARSO,
      arguments: [teeth],
      result: { symbol: 'Y', unit: '' },
      compute: sularsoFormFactor,
      examples: [
        { args: [21], expected: 0.327, source: GRAN_MAX },
        { args: [33], expected: 0.36775, source: GRAN_MAX },
      ],
    }),
    defineFunction({
      name: 'SULARSO_FV',
      source: SULARSO,
      arguments: [velocity],
      result: { symbol: 'fv', unit: '' },
      compute: sularsoVelocityFactor,
      examples: [
        { args: [13.1947], expected: 0.312586, source: GRAN_MAX },
        { args: [31.416], expected: 0.495272, source: GRAN_MAX },
      ],
    }),
    defineFunction({
      name: 'SULARSO_BENDING',
      source: SULARSO,
      arguments: [allowableStress, normalModule, teeth, velocity],
      result: { symbol: 'F′b', unit: 'N/mm' },
      compute: sularsoBendingLoad,
      examples: [{ args: ['60 kg/mm2', 2, 21, 13.1947], expected: 120.287, source: GRAN_MAX }],
    }),
    defineFunction({
      name: 'SULARSO_SURFACE',
      source: SULARSO,
      arguments: [
        numberArgument('contactFactor', 'kH', text.contactFactor, SURFACE_FACTOR),
        pinionDia,
        teeth1,
        teeth2,
        velocity,
      ],
      result: { symbol: 'F′H', unit: 'N/mm' },
      refuse: (_factor, _dia, z1, z2) => refuseTeeth(z1, z2),
      compute: sularsoSurfaceLoad,
      examples: [{ args: ['0.13 kg/mm2', 42, 21, 79, 13.1947], expected: 26.4448, source: GRAN_MAX }],
    }),
    defineFunction({
      name: 'NIEMANN_KD',
      source: NIEMANN,
      arguments: [
        numberArgument('surfaceStrength', 'k0', text.surfaceStrength, SURFACE_FACTOR),
        velocity,
        numberArgument('oilFactor', 'yS', text.oilFactor, FACTOR, 1),
        numberArgument('materialFactor', 'yG', text.materialFactor, FACTOR, 1),
        numberArgument('hardnessFactor', 'yH', text.hardnessFactor, FACTOR, 1),
      ],
      result: { symbol: 'kD', unit: 'MPa' },
      compute: niemannSurfaceStrength,
      examples: [{ args: ['5 kg/mm2', 10.04, 0.734], expected: 38.4015, source: VEGA }],
    }),
  ],
};
