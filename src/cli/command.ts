import type { Command } from 'commander';
import type { Terminal } from './terminal';

export const EXIT = { ok: 0, failedCheck: 1, badInput: 2 } as const;

export interface Context extends Terminal {
  /** Holds dist/ and manifest.xml. */
  readonly packageFolder: string;
}

/** Adds one command to the program. Its action throws a UserError on bad input. */
export type AddCommand = (program: Command, context: Context) => void;
