import type { Transmission } from '../calculation/transmission';
import { car } from './car';
import { loader } from './loader';
import { motorcycle } from './motorcycle';
import { planetary } from './planetary';
import { train } from './train';

export const TRANSMISSIONS: readonly Transmission[] = [motorcycle, car, planetary, loader, train];
