import type { Design } from '../design/design';
import { designTypeOf } from '../design/read';
import type { Examination } from '../design/sizing/task';
import { Calculation } from './calculation/calculation';
import { mirrorInputs } from './calculation/inputs';
import { judgeAll, reportOn } from './calculation/report';
import { type Calculated, layOut, type LayoutOptions } from './layout/lay-out';
import type { Report } from './model/report';
import type { Workbook } from './model/workbook';
import { TRANSMISSIONS } from './transmissions';

/** Every row and check of a validated design. Throws a DesignError if the design is impossible. */
export function calculate(design: Design, calculation = new Calculation()): Calculated {
  const type = designTypeOf(design.type);
  const { inputs, entries } = mirrorInputs(type.fields, design);
  TRANSMISSIONS.find((transmission) => transmission.type === type.id)!.calculate(calculation, inputs);
  return { design, typeName: type.name, entries, calculation };
}

/** The verdict, checks and drawings, without the cost of laying out a sheet. */
export function assess(design: Design): Report {
  return reportOn(calculate(design, new Calculation(false)).calculation);
}

/** What sizing needs of a design: its checks, and the loads and materials of its meshes. */
export function examine(design: Design): Examination {
  const { calculation } = calculate(design, new Calculation(false));
  return { checks: judgeAll(calculation), pairs: () => calculation.pairs.map((pair) => pair()) };
}

export function buildWorkbook(design: Design, options: LayoutOptions): Workbook {
  return layOut(calculate(design), options);
}
