import type { placedPairFields } from '../../../design/parts/gearbox';
import { gearboxText as text } from '../../../i18n/blocks/gearbox';
import type { Calculation } from '../../calculation/calculation';
import type { InputsOf } from '../../calculation/inputs';
import { add, div, max } from '../../formula/arithmetic';
import type { Expr } from '../../formula/expr';
import { overridable } from '../looked-up';
import type { GearboxInputs } from './speeds';

export type PlacedPairInputs = InputsOf<typeof placedPairFields>;

/** Stacks the pairs from bearing A in the order given, except where a position is typed. */
export function stackPairs(sheet: Calculation, gearbox: GearboxInputs, pairs: readonly PlacedPairInputs[]) {
  const positions = new Map<PlacedPairInputs, Expr>();
  const edges: Expr[] = [];
  for (const pair of pairs) {
    const column = sheet.column(text.positionsTitle, pair.part);
    const halfFace = div(pair.faceWidth, 2);
    const start = edges.length === 0 ? gearbox.endGap : add(edges[edges.length - 1], gearbox.gap);
    const position = overridable(column, pair.position, add(start, halfFace), { decimals: 1 });
    positions.set(pair, position);
    edges.push(column.row(text.farEdge, 'xe', 'mm', add(position, halfFace), { decimals: 1 }));
  }
  const span = overridable(
    sheet.column(text.positionsTitle, pairs[0].part),
    gearbox.span,
    add(max(...edges), gearbox.endGap),
    { decimals: 1 },
  );
  return { span, positionOf: (pair: PlacedPairInputs) => positions.get(pair)! };
}
