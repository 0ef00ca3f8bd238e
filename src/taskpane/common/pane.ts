import { createContext, useContext } from 'react';
import type { Host } from '../host';
import type { Locale } from './locale';
import type { Memory } from './memory';

export interface Pane extends Locale {
  readonly host: Host;
  readonly memory: Memory;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext)!;
}
