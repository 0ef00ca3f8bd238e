import { carSizer } from '../transmissions/car/sizing';
import { loaderSizer } from '../transmissions/loader/sizing';
import { motorcycleSizer } from '../transmissions/motorcycle/sizing';
import { planetarySizer } from '../transmissions/planetary/sizing';
import { trainSizer } from '../transmissions/train/sizing';
import type { Sizer } from './task';

/** One for each of DESIGN_TYPES. They stand apart from it so that the wizard loads them only when asked to size. */
export const SIZERS: readonly Sizer[] = [motorcycleSizer, carSizer, planetarySizer, loaderSizer, trainSizer];
