import type { Design } from '../../design/design';
import type { Language } from '../../i18n/text';
import type { UnitSystem } from '../../sheets/model/report';
import type { WorkbookSource } from '../../sheets/model/workbook';

/** The sheet engine is no part of the first load. */
export function loadEngine() {
  return import(/* webpackChunkName: "engine" */ '../../sheets');
}

export async function sourceOf(
  design: Design,
  options: { language: Language; units?: UnitSystem },
): Promise<WorkbookSource> {
  const { buildWorkbook } = await loadEngine();
  return (takenSheetNames) => buildWorkbook(design, { ...options, takenSheetNames });
}
