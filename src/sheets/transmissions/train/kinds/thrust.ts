import { optionsOf } from '../../../../design/schema/options';
import { flowText, trainText } from '../../../../i18n/transmissions/train';
import type { Both } from '../../../blocks/gear-pair/pair';
import type { Column } from '../../../calculation/calculation';
import { iff, less } from '../../../formula/arithmetic';

const ENDS = optionsOf(trainText.ends);

/** `towardB` is positive for a thrust toward bearing B, on the driving and the driven shaft. */
export function thrustRows(column: Column, towardB: Both): void {
  for (const side of [0, 1] as const) {
    column.row(flowText.thrust[side], '', '', iff(less(0, towardB[side]), 'b', 'a'), {
      options: ENDS,
      equation: flowText.thrustEquation,
    });
  }
}
