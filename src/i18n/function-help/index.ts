// What each cell function is for. functions.js does not import this folder, which keeps it small.
import type { Text } from '../text';
import { bearingHelp } from './bearings';
import { bevelWormHelp } from './bevel-worm';
import { chainOilHelp } from './chain-oil';
import { driveHelp } from './drive';
import { gearHelp } from './gears';
import { isoHelp } from './iso6336';
import { planetaryHelp } from './planetary';
import { shaftHelp } from './shafts';
import { strengthHelp } from './strength';
import { vehicleHelp } from './vehicles';

export interface FunctionHelp {
  /** One or two sentences; Excel shows the English while the user types. */
  readonly description: Text;
  /** Search words that the description lacks. */
  readonly keywords: Text;
  /** Where the method holds and what it leaves out. Beyond that the function still calculates. */
  readonly validity?: Text;
}

/** By function name. */
export const functionHelp: Readonly<Record<string, FunctionHelp>> = {
  ...driveHelp,
  ...gearHelp,
  ...bevelWormHelp,
  ...strengthHelp,
  ...isoHelp,
  ...planetaryHelp,
  ...shaftHelp,
  ...bearingHelp,
  ...chainOilHelp,
  ...vehicleHelp,
};
