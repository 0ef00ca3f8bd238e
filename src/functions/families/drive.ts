import { powerFromTorque, torqueFromPower } from '../../core/drive';
import { nearest } from '../../core/input/choice';
import { convert, type Unit, UNITS, unitsOfKind, unitsSpelled } from '../../core/units/units';
import { driveText as text } from '../../i18n/functions/drive';
import { describeGiven } from '../../i18n/input';
import { fill, UserError } from '../../i18n/text';
import { power, speed, torque } from '../arguments';
import { defineFunction, type Family, numberArgument } from '../declaration';
import { BY_DEFINITION, LOADER, VEGA } from '../sources';

function unitsMeant(spelling: string, name: string): readonly Unit[] {
  const units = unitsSpelled(spelling).filter(Boolean);
  if (units.length > 0) return units;
  const suggestions = nearest(spelling, Object.keys(UNITS).filter(Boolean), (unit) => unit);
  throw new UserError(fill(text.unknownUnit, name, describeGiven(spelling), suggestions.join(', ')));
}

function convertSpelled(value: number, from: string, to: string): number {
  const sources = unitsMeant(from, 'from');
  const targets = unitsMeant(to, 'to');
  for (const source of sources) {
    const target = targets.find((unit) => UNITS[unit].kind === UNITS[source].kind);
    if (target) return convert(value, source, target);
  }
  const allowed = sources.flatMap((unit) => unitsOfKind(UNITS[unit].kind)).filter(Boolean);
  throw new UserError(fill(text.otherKind, describeGiven(to), describeGiven(from), allowed.join(', ')));
}

export const drive: Family = {
  title: text.title,
  functions: [
    defineFunction({
      name: 'DRIVE_TORQUE',
      arguments: [power, speed],
      result: { symbol: 'T', unit: 'N·m' },
      compute: torqueFromPower,
      examples: [
        { args: ['8,3 PS', 8000], expected: 7.28688, source: VEGA },
        { args: [671, 2000], expected: 3203.79, source: LOADER },
      ],
    }),
    defineFunction({
      name: 'DRIVE_POWER',
      arguments: [torque, speed],
      result: { symbol: 'P', unit: 'kW' },
      compute: powerFromTorque,
      examples: [{ args: ['0,87 kgm', 6500], expected: 5.8074, source: VEGA }],
    }),
    defineFunction({
      name: 'UNIT_CONVERT',
      arguments: [
        numberArgument('value', 'x', text.value, { unit: '', min: -1e15, max: 1e15 }),
        { kind: 'text', name: 'from', symbol: 'from', description: text.from },
        { kind: 'text', name: 'to', symbol: 'to', description: text.to },
      ],
      result: { symbol: 'x', unit: '' },
      compute: convertSpelled,
      examples: [
        { args: [97, 'PS', 'kW'], expected: 71.3434, source: BY_DEFINITION },
        { args: [899, 'hp', 'kW'], expected: 670.384, source: BY_DEFINITION },
        { args: [60, 'kg/mm2', 'MPa'], expected: 588.399, source: BY_DEFINITION },
        { args: [37.4, 'km/jam', 'm/s'], expected: 10.3889, source: BY_DEFINITION },
      ],
    }),
  ],
};
