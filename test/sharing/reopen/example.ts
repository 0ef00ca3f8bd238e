import example from '../../../examples/motorcycle-4-speed.json';
import type { Design } from '../../../src/design/design';
import { readDesign } from '../../../src/design/read';
import { withValue } from '../../../src/design/schema/path';
import { buildWorkbook } from '../../../src/sheets';
import type { UnitSystem } from '../../../src/sheets/model/report';
import { inputName } from '../../../src/sheets/model/stored';
import type { SheetArea, Workbook, WorkbookSource } from '../../../src/sheets/model/workbook';

export const MOTORCYCLE = readDesign(example);

export function changed(changes: Record<string, unknown>, design: Design = MOTORCYCLE): Design {
  return Object.entries(changes).reduce((draft, [path, value]) => withValue(draft, path, value), design);
}

/** Remembers its models, since laying one out takes a while. */
export function sourceOf(
  design: Design,
  language: 'en' | 'id' = 'en',
  units: UnitSystem = 'si',
): WorkbookSource {
  const models = new Map<string, Workbook>();
  return (takenSheetNames) => {
    const key = takenSheetNames.join('/');
    if (!models.has(key)) models.set(key, buildWorkbook(design, { language, units, takenSheetNames }));
    return models.get(key);
  };
}

export function inputCell(model: Workbook, path: string): SheetArea {
  return model.sheets[0].names.find(({ name }) => name === inputName(path)).target;
}
