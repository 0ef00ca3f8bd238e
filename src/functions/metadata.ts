import { CATALOG } from './catalog';
import { isOptional, takesRange } from './declaration';
import { describeArgument } from './describe';

/** The content of functions.json for an add-in served from `baseUrl`. */
export function functionsMetadata(baseUrl: string) {
  const base = baseUrl.replace(/\/+$/, '');
  return {
    functions: CATALOG.map(({ name, description, arguments: declared, result }) => ({
      id: name,
      name,
      description: description.en,
      helpUrl: `${base}/reference.html#${name}`,
      parameters: declared.map((argument) => ({
        name: argument.name,
        description: describeArgument(argument).en,
        // Only "any" receives text such as "8,3 PS" unconverted.
        type: 'any',
        dimensionality: takesRange(argument) ? 'matrix' : 'scalar',
        ...(isOptional(argument) && { optional: true }),
      })),
      result: { type: 'any', dimensionality: result.spills ? 'matrix' : 'scalar' },
    })),
  };
}
