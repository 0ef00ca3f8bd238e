import { sheetText } from '../../i18n/sheet';
import { joinText } from '../../i18n/text';
import type { Condition } from '../calculation/calculation';
import { writeFlag } from './input-rows';
import type { Page } from './page';

/** One row per rule, over all the parts that it binds. */
export function writeConditions(page: Page, conditions: readonly Condition[]): void {
  if (conditions.length === 0) return;
  page.main.block(() => {
    page.line(sheetText.conditions, 'heading');
    for (const rule of new Set(conditions.map((condition) => condition.rule.en))) {
      const bound = conditions.filter((condition) => condition.rule.en === rule);
      page.write(0, bound[0].rule, 'label', page.equationColumn);
      page.write(page.equationColumn, joinText(bound.map(({ part }) => part.name)), 'remark', 2);
      writeFlag(page, () => `AND(${bound.map(({ holds }) => page.formula(holds)).join(',')})`);
      page.main.row++;
    }
  });
}
