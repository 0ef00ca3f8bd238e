import { REOPEN_TEXT } from '../../i18n/reopen';
import { UserError } from '../../i18n/text';
import { openXlsx } from '../../writers/xlsx/read';
import type { FoundDesign } from './found';
import { designsIn } from './inputs';

/** The designs in an .xlsx file. Rejects with a UserError if it is too large, is no workbook or holds none. */
export async function designsInXlsx(bytes: Uint8Array): Promise<FoundDesign[]> {
  const found = await designsIn(openXlsx(bytes));
  if (found.length === 0) throw new UserError(REOPEN_TEXT.noDesign);
  return found;
}
