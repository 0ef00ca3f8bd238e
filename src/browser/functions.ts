import { bindFunction } from '../functions/call';
import { CATALOG } from '../functions/catalog';
import { isOptional } from '../functions/declaration';
import { describeArgument } from '../functions/describe';
import type { Language } from '../i18n/text';
import type { GridFunction } from '../writers/grid';

export function gridFunctions(language: () => Language): GridFunction[] {
  return CATALOG.map((declaration) => ({
    name: declaration.name,
    description: declaration.description,
    parameters: declaration.arguments.map((argument) => ({
      name: argument.name,
      description: describeArgument(argument),
      optional: isOptional(argument),
    })),
    call: bindFunction(declaration, language),
  }));
}
