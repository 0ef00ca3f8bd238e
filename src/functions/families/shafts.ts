import { largestMoment, shaftCriticalSpeed, shaftDeflection, shaftReactions } from '../../core/shafts/loads';
import {
  allowableShearStress,
  axleDiameter,
  notchStrength,
  shaftDiameter,
  shaftTwist,
  standardShaftDiameter,
} from '../../core/shafts/sizing';
import { SHAFT_DIAMETERS } from '../../core/tables/shaft-design';
import { shaftText as text } from '../../i18n/functions/shafts';
import { allowableStress, torque } from '../arguments';
import { defineFunction, type Family, numberArgument, type NumbersArgument } from '../declaration';
import {
  FACTOR,
  FORCE,
  LENGTH,
  MASS,
  MODULUS,
  orZero,
  SHAFT_DIAMETER,
  signed,
  STRESS,
  TORQUE,
} from '../quantities';
import { beyondTable, refuseNoLoad, refuseUnequal } from '../refusals';
import { CALCULATED, GRAN_MAX, LOADER, NIEMANN, SULARSO, VEGA } from '../sources';

const LARGEST_DIAMETER = SHAFT_DIAMETERS.rows[SHAFT_DIAMETERS.rows.length - 1].diameter;

export const allowableShear = numberArgument('allowableShear', 'τa', text.allowableShear, STRESS);
export const diameter = numberArgument('diameter', 'd', text.diameter, SHAFT_DIAMETER);
const moment = numberArgument('moment', 'M', text.moment, signed(TORQUE));
const span = numberArgument('span', 'L', text.span, { ...LENGTH, plausible: [10, 20000] });
const modulus = numberArgument('modulus', 'E', text.modulus, MODULUS, 206000);
const positions: NumbersArgument = {
  ...numberArgument('positions', 'a', text.positions, signed(LENGTH)),
  kind: 'numbers',
};
const loads: NumbersArgument = {
  ...numberArgument('loads', 'F', text.loads, signed(FORCE)),
  kind: 'numbers',
};

export const shafts: Family = {
  title: text.title,
  functions: [
    defineFunction({
      name: 'SHAFT_ALLOWSHEAR',
      source: SULARSO,
      arguments: [
        numberArgument('tensileStrength', 'σB', text.tensileStrength, STRESS),
        numberArgument('sf1', 'Sf1', text.sf1, FACTOR),
        numberArgument('sf2', 'Sf2', text.sf2, FACTOR),
      ],
      result: { symbol: 'τa', unit: 'MPa' },
      compute: allowableShearStress,
      examples: [{ args: ['120 kg/mm2', 6, 2], expected: 98.0665, source: GRAN_MAX }],
    }),
    defineFunction({
      name: 'SHAFT_DIA',
      source: SULARSO,
      arguments: [
        moment,
        { ...torque, ...signed(TORQUE) },
        allowableShear,
        numberArgument('km', 'Km', text.km, FACTOR, 1),
        numberArgument('kt', 'Kt', text.kt, FACTOR, 1),
      ],
      result: { symbol: 'd', unit: 'mm' },
      refuse: (bending, torsion) => refuseNoLoad('moment', bending, 'torque', torsion),
      compute: shaftDiameter,
      examples: [{ args: [694.984, 113.498, 98.0665, 1.5, 1], expected: 37.9046, source: GRAN_MAX }],
    }),
    defineFunction({
      name: 'SHAFT_DIA_BENDING',
      source: NIEMANN,
      arguments: [{ ...moment, minMagnitude: TORQUE.min }, allowableStress],
      result: { symbol: 'd', unit: 'mm' },
      compute: axleDiameter,
      examples: [{ args: [89.8652, 40], expected: 28.3908, source: VEGA }],
    }),
    defineFunction({
      name: 'SHAFT_NOTCHSTRENGTH',
      source: NIEMANN,
      arguments: [
        numberArgument('fatigueStrength', 'σbW', text.fatigueStrength, STRESS),
        numberArgument('notchFactor', 'βk', text.notchFactor, FACTOR),
        numberArgument('sizeFactor', 'b0', text.sizeFactor, FACTOR, 1),
        numberArgument('serviceFactor', 'CB', text.serviceFactor, FACTOR, 1),
        numberArgument('safety', 'SD', text.safety, FACTOR, 1),
      ],
      result: { symbol: 'σa', unit: 'MPa' },
      compute: notchStrength,
      examples: [{ args: [260, 2.3, 1, 1.5, 1.5], expected: 50.24, source: VEGA }],
    }),
    defineFunction({
      name: 'SHAFT_STDDIA',
      source: SULARSO,
      arguments: [numberArgument('minimum', 'dmin', text.leastDiameter, SHAFT_DIAMETER)],
      result: { symbol: 'd', unit: 'mm' },
      notFound: (minimum) => beyondTable('minimum', minimum, 0, LARGEST_DIAMETER),
      compute: standardShaftDiameter,
      examples: [{ args: [66.2], expected: 70, source: LOADER }],
    }),
    defineFunction({
      name: 'SHAFT_REACTIONS',
      arguments: [span, positions, loads],
      result: { symbol: 'RA, RB', unit: 'N', spills: true },
      refuse: (_, places, forces) => refuseUnequal('positions', places, 'loads', forces),
      compute: (length, places, forces) => [shaftReactions(length, places, forces)],
      examples: [
        {
          args: [650, [[150, 350]], [['108 kg', '890.4 kg']]],
          expected: [[4844.79, 4946.17]],
          source: LOADER,
        },
        { args: [124, 35, 774.7], expected: [[556.035, 218.665]], source: VEGA },
      ],
    }),
    defineFunction({
      name: 'SHAFT_MAXMOMENT',
      arguments: [span, positions, loads],
      result: { symbol: 'M', unit: 'N·m' },
      refuse: (_, places, forces) => refuseUnequal('positions', places, 'loads', forces),
      compute: largestMoment,
      examples: [{ args: [124, 35, 774.7], expected: 19.4612, source: VEGA }],
    }),
    defineFunction({
      name: 'SHAFT_DEFLECTION',
      source: 'Macaulay',
      arguments: [
        diameter,
        span,
        positions,
        loads,
        numberArgument('at', 'x', text.at, signed(LENGTH)),
        modulus,
      ],
      result: { symbol: 'y', unit: 'mm' },
      refuse: (_dia, _span, places, forces) => refuseUnequal('positions', places, 'loads', forces),
      compute: shaftDeflection,
      examples: [
        { args: [30, 200, 100, 2000, 100], expected: 0.0406965, source: 'F L³ / (48 E I)' },
        { args: [30, 200, 250, 1000, 250], expected: 0.0254353, source: 'F c² (L + c) / (3 E I)' },
      ],
    }),
    defineFunction({
      name: 'SHAFT_TWIST',
      arguments: [
        torque,
        diameter,
        numberArgument('length', 'l', text.length, span),
        numberArgument('shearModulus', 'G', text.shearModulus, MODULUS, 79300),
      ],
      result: { symbol: 'θ', unit: '°' },
      compute: shaftTwist,
      examples: [{ args: [100, 30, 500], expected: 0.454291, source: CALCULATED }],
    }),
    defineFunction({
      name: 'SHAFT_CRITSPEED',
      source: 'Dunkerley',
      arguments: [
        diameter,
        span,
        positions,
        { ...numberArgument('masses', 'm', text.masses, orZero(MASS)), kind: 'numbers' },
        modulus,
      ],
      result: { symbol: 'nc', unit: 'rpm' },
      refuse: (_dia, _span, places, masses) => refuseUnequal('positions', places, 'masses', masses),
      compute: shaftCriticalSpeed,
      examples: [{ args: [57.5, 650, [[150, 350]], [[108, 890.4]]], expected: 1368.39, source: LOADER }],
    }),
  ],
};
