import type { DesignType } from './design';
import { car } from './transmissions/car';
import { motorcycle } from './transmissions/motorcycle';
import { train } from './transmissions/train';

/** In the order that the wizard offers them. */
export const DESIGN_TYPES: readonly DesignType[] = [motorcycle, car, train];
