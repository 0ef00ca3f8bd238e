// Help for a declared function, as functions.json, the reference and the pane show it.
import { helpWords } from '../i18n/functions/reference';
import { describeNumber, describeOptions, listOptions } from '../i18n/input';
import { fill, joinText, mapText, type Text } from '../i18n/text';
import { type Argument, type CellFunction, defaultOf, type Example, isOptional } from './declaration';

function describeAllowed(argument: Argument): Text | undefined {
  if (argument.kind === 'number') return describeNumber(argument);
  if (argument.kind === 'numbers') return fill(helpWords.each, describeNumber(argument));
  return argument.kind === 'choice' ? describeOptions(argument.options) : undefined;
}

/** "Helix angle: a number from 0 to 60 °. Default: 0." */
export function describeArgument(argument: Argument): Text {
  const allowed = describeAllowed(argument);
  const meaning = allowed ? joinText([argument.description, allowed], ': ') : argument.description;
  const sentence = mapText((language) => `${meaning[language]}.`);
  if (!isOptional(argument)) return sentence;
  const fallback = defaultOf(argument);
  const chosen = argument.kind === 'choice' && argument.options.find(({ value }) => value === fallback);
  const shown = chosen ? listOptions([chosen]) : fallback;
  return joinText(
    [sentence, shown === undefined ? helpWords.optional : fill(helpWords.fallback, shown)],
    ' ',
  );
}

/** "GEAR_PITCHDIA(module, teeth, [helix=0])" */
export function signatureOf(declaration: CellFunction): string {
  const list = declaration.arguments.map((argument) => {
    if (!isOptional(argument)) return argument.name;
    const fallback = defaultOf(argument);
    return `[${argument.name}${fallback === undefined ? '' : `=${JSON.stringify(fallback)}`}]`;
  });
  return `${declaration.name}(${list.join(', ')})`;
}

function literal(value: Example['args'][number]): string {
  if (typeof value === 'object') return `{${value.map((row) => row.map(literal).join(',')).join(';')}}`;
  return typeof value === 'string' ? `"${value.replace(/"/g, '""')}"` : String(value).toUpperCase();
}

/** The call as a formula in en-US syntax, with ranges as array constants. */
export function formulaOf(declaration: CellFunction, args: Example['args']): string {
  return `=${declaration.name}(${args.map(literal).join(', ')})`;
}
