import { sheetText } from '../../i18n/sheet';
import type { Language } from '../../i18n/text';

const LONGEST_NAME = 31;
/** Excel reserves this one. */
const RESERVED = ['history'];

export interface SheetNames {
  readonly main: string;
  readonly tables: string;
  readonly data: string;
}

/** Three names that are all free, numbered alike if need be: "Gearbox 2", "Tables 2", "Data 2". */
export function chooseSheetNames(typeName: string, language: Language, taken: readonly string[]): SheetNames {
  const used = new Set([...RESERVED, ...taken.map((name) => name.toLowerCase())]);
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? '' : ` ${number}`;
    const [main, tables, data] = [
      typeName,
      sheetText.tablesSheet[language],
      sheetText.dataSheet[language],
    ].map((name) => name.slice(0, LONGEST_NAME - suffix.length).trim() + suffix);
    if (![main, tables, data].some((name) => used.has(name.toLowerCase()))) return { main, tables, data };
  }
}
