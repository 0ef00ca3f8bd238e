import { unitsSpelled } from '../../core/units/units';
import { type DesignType, type Draft, FORMAT_VERSION } from '../../design/design';
import { headerFields } from '../../design/header';
import type { Field, Fields } from '../../design/schema/fields';
import type { Path } from '../../design/schema/path';
import { fieldAt, isGroupOfValues } from '../../design/schema/validate';
import { DESIGN_TYPES } from '../../design/types';
import { type Text, verbatim } from '../../i18n/text';

export function typeOf(draft: Draft): DesignType | undefined {
  return DESIGN_TYPES.find(({ id }) => id === draft.type);
}

export function fieldsOf(type: DesignType): Fields {
  return { ...headerFields, ...type.fields };
}

export function assumedIn(draft: Draft): Path[] {
  return Array.isArray(draft.assumed) ? draft.assumed.filter((path) => typeof path === 'string') : [];
}

function conformGroup(fields: Fields, raw: unknown): Draft {
  if (!isGroupOfValues(raw)) return {};
  const entries = Object.entries(fields).map(([key, field]) => [key, conformField(field, raw[key])]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function conformField(field: Field, raw: unknown): unknown {
  if (field.kind === 'group') return isGroupOfValues(raw) ? conformGroup(field.fields, raw) : undefined;
  if (field.kind !== 'list') return typeof raw === 'string' || typeof raw === 'number' ? raw : undefined;
  return Array.isArray(raw) ? raw.map((item) => conformGroup(field.item.fields, item)) : undefined;
}

/** Drops what no form could show or mend: unknown keys, and values of the wrong shape. */
export function conform(type: DesignType, draft: Draft): Draft {
  const fields = fieldsOf(type);
  return {
    format: FORMAT_VERSION,
    type: type.id,
    ...conformGroup(fields, draft),
    assumed: assumedIn(draft).filter((path) => fieldAt(fields, path)),
  };
}

/** What to call a draft: its title, or else its type. */
export function nameOf(draft: Draft): Text {
  const title = String(draft.title ?? '').trim();
  return title === '' ? typeOf(draft)!.name : verbatim(title);
}

/** An example's quantities, such as "8.3 PS", with the user's decimal separator. */
export function withSeparator(example: Draft, separator: string): Draft {
  return JSON.parse(JSON.stringify(example), (_, value: unknown) => {
    const unit = typeof value === 'string' && /^\d+\.\d+ (.+)$/.exec(value)?.[1];
    return unit && unitsSpelled(unit).length > 0 ? value.replace('.', separator) : value;
  });
}
