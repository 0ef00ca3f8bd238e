import type { CellFunction } from '../../functions/declaration';
import type { Language } from '../../i18n/text';
import { equationOf } from '../../sheets/formula/equation-of';
import { toSymbols, variable } from '../../sheets/formula/to-symbols';

/** "d = mn·z/cos(β)", for a function that is one core equation. */
export function symbolsOf(declaration: CellFunction, language: Language): string | undefined {
  const variables = declaration.arguments.map((argument) =>
    variable(argument.symbol, {
      spec: argument.kind === 'number' && !argument.optional ? argument : undefined,
      options: argument.kind === 'choice' ? argument.options : undefined,
    }),
  );
  const expr = equationOf(declaration.compute)?.(...variables);
  return expr && `${declaration.result.symbol} = ${toSymbols(expr, language)}`;
}
