import type { StageKindName } from '../../../../design/transmissions/train/stage-fields';
import type { StageKind } from '../stage';
import { bevel } from './bevel';
import { doubleHelical } from './double-helical';
import { helical } from './helical';
import { internal } from './internal';
import { rack } from './rack';
import { ratio } from './ratio';
import { spur } from './spur';
import { worm } from './worm';

export const STAGE_KINDS: Readonly<Record<StageKindName, StageKind>> = {
  ...{ spur, helical, 'double-helical': doubleHelical, internal },
  ...{ bevel, worm, rack, ratio },
};
