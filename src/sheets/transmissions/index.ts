import type { Transmission } from '../calculation/transmission';
import { car } from './car';
import { motorcycle } from './motorcycle';

export const TRANSMISSIONS: readonly Transmission[] = [motorcycle, car];
