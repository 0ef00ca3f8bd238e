// docs/functions.md and docs/tables.md.
import { ALL_TABLES } from '../../src/core/tables/all';
import type { Confidence, Table } from '../../src/core/tables/table';
import { type Unit, UNITS, unitsOfKind } from '../../src/core/units/units';
import { FAMILIES } from '../../src/functions/catalog';
import type { CellFunction } from '../../src/functions/declaration';
import { referenceText as text } from '../../src/i18n/functions/reference';
import { confidenceText } from '../../src/i18n/table-cells';
import { tableText } from '../../src/i18n/tables';
import { entryOf } from './entries';
import { renderFieldsMarkdown } from './fields';
import { page, table } from './page';

function entry(declaration: CellFunction): string[] {
  const { signature, description, equation, argumentTable, notes, examples } = entryOf(declaration, 'en');
  return [
    `### ${declaration.name}`,
    `\`${signature}\``,
    description,
    ...(equation.length > 0 ? [['```text', ...equation, '```'].join('\n')] : []),
    table(argumentTable),
    [
      ...notes.map(({ label, words }) => `- ${label}: ${words}`),
      ...examples.map(({ formula, gives, source }) => `- \`${formula}\` → ${gives} (${source})`),
    ].join('\n'),
  ];
}

function unitTable(): string {
  const kinds = new Set(Object.values(UNITS).map(({ kind }) => kind));
  const withSpellings = (unit: Unit) => {
    const { spellings } = UNITS[unit];
    return spellings.length === 0 ? unit : `${unit} (${spellings.join(', ')})`;
  };
  const rows = [...kinds].map((kind) => [
    kind.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`),
    unitsOfKind(kind).filter(Boolean).map(withSpellings).join(', '),
  ]);
  return table([['Kind', 'Units, and other spellings'], ...rows]);
}

export function renderFunctionsMarkdown(): string {
  const link = ({ name }: CellFunction) => `[${name}](#${name.toLowerCase()})`;
  return page(
    `# ${text.title.en}`,
    table([
      ['Family', 'Functions'],
      ...FAMILIES.map(({ title, functions }) => [title.en, functions.map(link).join(', ')]),
    ]),
    `## ${text.rulesTitle.en}`,
    text.rules.map((rule) => `- ${rule.en}`).join('\n'),
    'Every example runs as a test against the value shown, whose origin is in parentheses. Values from design reports were recomputed from the inputs of the report. [tables.md](tables.md) says how far the tables can be trusted.',
    ...FAMILIES.flatMap(({ title, functions }) => [`## ${title.en}`, ...functions.flatMap(entry)]),
    '## Units',
    'Case, spaces and multiplication signs do not matter, and an exponent may be a plain digit: `Nm`, `kg/mm2`.',
    unitTable(),
  );
}

const CONFIDENCES = Object.keys(confidenceText) as Confidence[];

function tableRow({ id, source, rows }: Table): (string | number)[] {
  const counts = CONFIDENCES.map((level) => rows.filter((row) => row.confidence === level).length || '');
  return [tableText[id].title.en, source, ...counts, tableText[id].note?.en ?? ''];
}

export function renderTablesMarkdown(): string {
  return page(
    '# Engineering tables',
    'Every row of a table records how far it was checked:',
    [
      '- **Two sources:** two independent publications agree. For a bearing, a second maker is within 6 %.',
      '- **One source:** seen in one publication, usually a report or handbook that quotes the book or standard, not the original.',
      `- **Unconfirmed:** recalled by a language model and not checked against any publication. Gearsheet shows such a row as "${confidenceText.unconfirmed.en}".`,
    ].join('\n'),
    'On a sheet, a looked-up value can be overridden. The source files in `src/core/tables` hold each table in the units of its publication; it is converted to SI when loaded. The counts below are rows.',
    table([
      ['Table', 'Source', 'Two sources', 'One source', 'Unconfirmed', 'Note'],
      ...ALL_TABLES.map(tableRow),
    ]),
  );
}

/** By path from the project's root. */
export const GENERATED_DOCS = {
  'docs/fields.md': renderFieldsMarkdown,
  'docs/functions.md': renderFunctionsMarkdown,
  'docs/tables.md': renderTablesMarkdown,
};
