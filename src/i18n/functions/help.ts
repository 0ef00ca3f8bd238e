import { t, type Text } from '../text';

export interface FunctionHelp {
  /** One or two sentences; Excel shows the English while the user types. */
  readonly description: Text;
  /** Search words that the description lacks. */
  readonly keywords: Text;
  /** Where the method holds and what it leaves out. Beyond that the function still calculates. */
  readonly validity?: Text;
}

export const helpWords = {
  each: t('a row or column, each {0}', 'satu baris atau kolom, masing-masing {0}'),
  fallback: t('Default: {0}.', 'Bawaan: {0}.'),
  optional: t('Optional.', 'Boleh dikosongkan.'),
};
