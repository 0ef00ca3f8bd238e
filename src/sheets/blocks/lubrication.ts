import { optionsOf } from '../../design/schema/options';
import { lubricationText as text } from '../../i18n/blocks/drive';
import { materialText } from '../../i18n/blocks/strength';
import type { Calculation, Column } from '../calculation/calculation';
import * as eq from '../equations.generated';
import { max, min } from '../formula/arithmetic';
import type { Expr } from '../formula/expr';

const METHODS = optionsOf(text.methods);

/** The fastest mesh decides how the oil gets there, and the slowest how thick it must be. */
export function lubrication(sheet: Calculation, velocities: readonly Expr[]): Column {
  const column = sheet.column(text.title, { name: text.title, path: '' });
  const source = materialText.ruleOfThumb;
  const fastest = column.row(text.fastest, 'vmax', 'm/s', max(...velocities));
  column.row(text.method, '', '', eq.lubricationMethod(fastest), { options: METHODS, source });
  const slowest = column.row(text.slowest, 'vmin', 'm/s', min(...velocities));
  column.row(text.viscosity, 'ν', 'cSt', eq.oilViscosity(slowest), { source, decimals: 0 });
  column.row(text.grade, 'VG', '', eq.oilGrade(slowest), { decimals: 0 });
  column.note(text.note);
  return column;
}
