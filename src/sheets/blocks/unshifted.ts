import { geometryCheckText } from '../../i18n/blocks/gear-pair';
import { bevelText } from '../../i18n/blocks/stages';
import type { Calculation } from '../calculation/calculation';
import type { Part } from '../calculation/table';
import { type Expr, op, words } from '../formula/expr';

/** Undercut of a pinion that takes no profile shift. As for cylindrical pairs, the limit is rounded to whole teeth. */
export function checkUnshiftedPinion(sheet: Calculation, part: Part, teeth: Expr, fewest: Expr): void {
  const limit = op('round', fewest);
  sheet.check({
    ...{ id: 'undercut', name: geometryCheckText.undercut, part, value: teeth, atLeast: limit, unit: '' },
    ...{ decimals: 0, fails: false, advice: words(bevelText.undercutAdvice, limit) },
  });
}
