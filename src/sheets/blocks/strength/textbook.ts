// What the textbook methods share.
import { REVERSED_BENDING } from '../../../core/strength/iso6336/root';
import { strengthText as text } from '../../../i18n/blocks/strength';
import type { Calculation, Column } from '../../calculation/calculation';
import type { Part } from '../../calculation/table';
import * as eq from '../../equations.generated';
import { mul, rounded } from '../../formula/arithmetic';
import { type Expr, words } from '../../formula/expr';
import type { Mesh } from '../gear-pair/mesh';
import { type Both, both, SUBSCRIPTS } from '../gear-pair/pair';

export function bendingAllowance(column: Column, stress: Expr, reversed: boolean | undefined): Expr {
  if (!reversed) return stress;
  column.note(text.reversed);
  return mul(REVERSED_BENDING, stress);
}

/** A ring is rated like an external gear of as many teeth, which is on the safe side. */
export function virtualTeethRows(column: Column, { pair }: Mesh): Both {
  const { teeth, helix } = pair.spec;
  return both((i) =>
    column.row(text.virtualTeeth[i], `zv${SUBSCRIPTS[i]}`, '', eq.virtualTeeth(teeth[i], helix), {
      decimals: 2,
    }),
  );
}

export function checkVelocityRange(sheet: Calculation, part: Part, velocity: Expr, limit: Expr): void {
  sheet.check({
    id: 'velocity-range',
    name: text.velocityRange,
    part,
    value: velocity,
    atMost: limit,
    unit: 'm/s',
    fails: false,
    advice: words(text.velocityAdvice, rounded(limit, 'm/s')),
  });
}
