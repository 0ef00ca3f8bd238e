// The entry of functions.js. Excel needs every function associated before this script ends.
import { type Language, languageOfTag } from '../i18n/text';
import { bindFunction, isFailure } from './call';
import { DEFINED_FAMILIES } from './families';

/** Office.context stays empty until Office is ready, which a first call may not wait for. */
function displayLanguage(): Language {
  return languageOfTag(typeof Office === 'undefined' ? undefined : Office.context?.displayLanguage);
}

function isInvocation(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

for (const declaration of DEFINED_FAMILIES.flatMap((family) => family.functions)) {
  const call = bindFunction(declaration, displayLanguage);
  const { spills } = declaration.result;
  CustomFunctions.associate(declaration.name, (...args: unknown[]) => {
    if (isInvocation(args[args.length - 1])) args.pop();
    const outcome = call(args);
    if (isFailure(outcome)) {
      const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
      throw new CustomFunctions.Error(
        outcome.error === '#N/A' ? notAvailable : invalidValue,
        outcome.message,
      );
    }
    // A function declared to return a matrix must return one, also for a single property.
    return spills && !Array.isArray(outcome) ? [[outcome]] : outcome;
  });
}
