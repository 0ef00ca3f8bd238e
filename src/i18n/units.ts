import type { Unit } from '../core/units/units';
import { t, type Text, verbatim } from './text';

const TRANSLATED: Partial<Record<Unit, Text>> = {
  h: t('h', 'jam'),
  'km/h': t('km/h', 'km/jam'),
  'm³/h': t('m³/h', 'm³/jam'),
};

export function unitText(unit: Unit): Text {
  return TRANSLATED[unit] ?? verbatim(unit);
}
