import { FILE_TEXT } from '../../i18n/reopen';
import { fill, UserError } from '../../i18n/text';

export const MEGABYTE = 1024 * 1024;
export const MAX_XLSX_BYTES = 20 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 200 * MEGABYTE;

/** Lets a caller refuse a file by its size, before reading it. */
export function checkXlsxSize(bytes: number): void {
  if (bytes > MAX_XLSX_BYTES) throw new UserError(fill(FILE_TEXT.tooLarge, MAX_XLSX_BYTES / MEGABYTE));
}
