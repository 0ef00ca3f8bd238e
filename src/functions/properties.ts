// The functions that look up a named thing and give one of its properties, or all.
import type { Option } from '../core/input/spec';
import type { Unit } from '../core/units/units';
import { argumentText } from '../i18n/functions/arguments';
import { lookupText } from '../i18n/functions/calls';
import { columnText } from '../i18n/table-columns';
import { fill, type Text } from '../i18n/text';
import { choiceArgument, type CellValue, NotFoundError } from './declaration';

export type PropertyKey = keyof typeof columnText;

export interface Property {
  readonly key: PropertyKey;
  readonly value: CellValue | Text;
  readonly unit: Unit;
}

/** The optional `property` argument, from each key's further spellings. */
export function propertyArgument(aliases: Partial<Record<PropertyKey, string[]>>) {
  const options = (Object.keys(aliases) as PropertyKey[]).map((key): Option => ({
    value: key,
    label: columnText[key],
    aliases: aliases[key],
  }));
  return { ...choiceArgument('property', argumentText.property, options), optional: true };
}

export function propertyOf(name: string, properties: readonly Property[], key: string): CellValue | Text {
  const found = properties.find((property) => property.key === key);
  if (found) return found.value;
  const listed = new Set(properties.map((property) => `"${property.key}"`));
  throw new NotFoundError(fill(lookupText.noProperty, key, name, [...listed].join(', ')));
}
