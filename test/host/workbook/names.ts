// Excel's rules for the names of sheets and ranges.
import { ExcelError, invalidArgument } from '../errors';

const LOOKS_LIKE_A_CELL = /^(([A-Z]{1,2}|[A-W][A-Z]{2}|X[A-E][A-Z]|XF[A-D])\d+|R\d*(C\d*)?|C\d*)$/i;

export interface DefinedName {
  readonly name: string;
  /** With its "=". */
  formula: string;
  visible: boolean;
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function checkFree(name: string, taken: readonly { name: string }[]): void {
  if (taken.some((other) => sameName(other.name, name))) {
    throw new ExcelError('ItemAlreadyExists', `"${name}" already exists.`);
  }
}

export function checkSheetName(name: string, taken: readonly { name: string }[]): void {
  if (!/^[^\\/?*[\]:]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) {
    throw invalidArgument(`"${name}" cannot be the name of a sheet.`);
  }
  checkFree(name, taken);
}

export function defineName(names: DefinedName[], name: string, formula: string): DefinedName {
  if (!/^[\p{L}_\\][\p{L}\d_.\\]{0,254}$/u.test(name) || LOOKS_LIKE_A_CELL.test(name)) {
    throw invalidArgument(`"${name}" cannot be a defined name.`);
  }
  checkFree(name, names);
  names.push({ name, formula, visible: true });
  return names[names.length - 1];
}
