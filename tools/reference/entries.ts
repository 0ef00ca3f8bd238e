// What the reference says about one function, before it is set as Markdown or HTML.
import type { CellFunction, CellValue, Example } from '../../src/functions/declaration';
import { describeArgument, formulaOf, signatureOf } from '../../src/functions/describe';
import { referenceText as text } from '../../src/i18n/functions/reference';
import type { Language } from '../../src/i18n/text';
import { unitText } from '../../src/i18n/units';

export interface Entry {
  readonly signature: string;
  readonly description: string;
  /** Its first row holds the headings. */
  readonly argumentTable: readonly (readonly string[])[];
  readonly notes: readonly { readonly label: string; readonly words: string }[];
  readonly examples: readonly { readonly formula: string; readonly gives: string; readonly source: string }[];
}

function showExpected(expected: Example['expected']): string {
  if (typeof expected !== 'object') return String(expected);
  if (Array.isArray(expected)) return expected.map((row: CellValue[]) => row.join(', ')).join('; ');
  return Object.entries(expected)
    .map(([symbol, values]) => `${symbol} = ${[values].flat().join(', ')}`)
    .join('; ');
}

export function entryOf(declaration: CellFunction, language: Language): Entry {
  const { description, result, validity, source } = declaration;
  const notes = [
    { label: text.validity[language], words: validity?.[language] ?? '' },
    { label: text.source[language], words: source ?? '' },
  ];
  return {
    signature: signatureOf(declaration),
    description: `${description[language]} ${result.spills ? text.spills[language] : ''}`.trim(),
    argumentTable: [
      [text.argument[language], text.symbol[language], text.meaning[language]],
      ...declaration.arguments.map((argument) => [
        argument.name,
        argument.symbol === argument.name ? '' : argument.symbol,
        describeArgument(argument)[language],
      ]),
    ],
    notes: notes.filter(({ words }) => words !== ''),
    examples: declaration.examples.map((example) => ({
      formula: formulaOf(declaration, example.args),
      gives: `${showExpected(example.expected)} ${unitText(result.unit)[language]}`.trim(),
      source: example.source,
    })),
  };
}
