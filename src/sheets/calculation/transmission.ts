import type { Fields } from '../../design/schema/fields';
import type { Calculation } from './calculation';
import type { InputsOf } from './inputs';

/** How one transmission type arranges blocks along its power flow. */
export interface Transmission<Members extends Fields = Fields> {
  /** The id of its DesignType. */
  readonly type: string;
  calculate(sheet: Calculation, inputs: InputsOf<Members>): void;
}
