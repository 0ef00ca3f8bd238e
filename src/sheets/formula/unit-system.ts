import { convert, type Unit } from '../../core/units/units';
import type { UnitSystem } from '../model/report';

const TEXTBOOK: Partial<Record<Unit, Unit>> = {
  kW: 'PS',
  N: 'kgf',
  kN: 'kgf',
  'N·m': 'kgf·mm',
  'N·mm': 'kgf·mm',
  MPa: 'kgf/mm²',
  'N/mm': 'kgf/mm',
};

/** The unit in which a sheet shows a quantity. */
export function shownUnit(unit: Unit, system: UnitSystem): Unit {
  return system === 'si' ? unit : (TEXTBOOK[unit] ?? unit);
}

export function shownValue(value: number, unit: Unit, system: UnitSystem): number {
  return convert(value, unit, shownUnit(unit, system));
}

/** What a shown number is multiplied by to be in `unit`. */
export function shownScale(unit: Unit, system: UnitSystem): number {
  return convert(1, shownUnit(unit, system), unit);
}
