import type { Transmission } from '../calculation/transmission';
import { car } from './car';
import { motorcycle } from './motorcycle';
import { train } from './train';

export const TRANSMISSIONS: readonly Transmission[] = [motorcycle, car, train];
