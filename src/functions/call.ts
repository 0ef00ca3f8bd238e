// Calls a declared function with raw arguments. Excel, the browser's grid and the pane all go through here.
import { callText } from '../i18n/functions/calls';
import { fill, type Language, type Text, UserError } from '../i18n/text';
import { type CellValue, type Definition, NotFoundError, type Result } from './declaration';
import { readerOf } from './read';

export type Value = CellValue | CellValue[][];

export interface Failure {
  readonly error: '#VALUE!' | '#N/A';
  readonly message: string;
}

export type Call = (args: readonly unknown[]) => Value | Failure;

export function isFailure(outcome: Value | Failure): outcome is Failure {
  return typeof outcome === 'object' && !Array.isArray(outcome);
}

/** Prepares a function for many calls. The language is asked for only when there are words to show. */
export function bindFunction(declaration: Definition, language: () => Language): Call {
  const { name, compute, refuse, notFound } = declaration;
  const readers = declaration.arguments.map(readerOf);

  function show(cell: CellValue | Text): CellValue {
    if (typeof cell === 'object') return cell[language()];
    if (typeof cell !== 'number') return cell;
    if (Number.isFinite(cell)) return cell + 0; // Adding 0 turns -0 into 0.
    const names = declaration.arguments.map((argument) => argument.name).join(', ');
    throw new UserError(fill(callText.noResult, name, names));
  }

  function calculate(args: readonly unknown[]): Result {
    if (args.length > readers.length) {
      throw new UserError(fill(callText.tooManyArguments, name, args.length, readers.length));
    }
    const values = new Array(readers.length) as never[];
    for (let index = 0; index < readers.length; index++) values[index] = readers[index](args[index]) as never;
    const refusal = refuse?.(...values);
    if (refusal) throw new UserError(refusal);
    const miss = notFound?.(...values);
    if (miss) throw new NotFoundError(miss);
    return compute(...values);
  }

  return (args) => {
    try {
      const result = calculate(args);
      return Array.isArray(result) ? result.map((row) => row.map(show)) : show(result as CellValue | Text);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { error: error instanceof NotFoundError ? '#N/A' : '#VALUE!', message: error.text[language()] };
    }
  };
}

/** One call. Bad arguments come back as a Failure; nothing is thrown for them. */
export function callFunction(
  declaration: Definition,
  args: readonly unknown[],
  language: Language = 'en',
): Value | Failure {
  return bindFunction(declaration, () => language)(args);
}
