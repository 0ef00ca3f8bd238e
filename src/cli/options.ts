// Readers of option values. They word a refusal as the wizard and the cell functions do.
import { readChoice } from '../core/input/choice';
import { readNumber } from '../core/input/number';
import { isProblem, type Problem } from '../core/input/spec';
import { describeProblem } from '../i18n/input';
import { UserError, verbatim } from '../i18n/text';

function accept<Value extends number | string>(flag: string, raw: string, result: Value | Problem): Value {
  if (isProblem(result)) throw new UserError(describeProblem(flag, raw, result));
  return result;
}

export function oneOf<Value extends string>(flag: string, values: readonly Value[]) {
  const options = values.map((value) => ({ value, label: verbatim(value) }));
  return (raw: string) => accept(flag, raw, readChoice(raw, options));
}

export function readPort(raw: unknown): number {
  return accept('--port', String(raw), readNumber(raw, { unit: '', min: 0, max: 65535, whole: true }));
}
