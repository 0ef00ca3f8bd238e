// How a reducer's ratio is shared among one to three spur or helical stages. All limits are rules of thumb.
import { hunts, stageRatio } from './ratio';

export const HIGHEST_STAGE_RATIO = 8;
/** The total ratios up to which one stage, and two, are usual. */
const USUAL_UP_TO = [6.3, 35];
/** Enough to avoid undercut, and few enough for strong teeth. */
const PINION_TEETH = [21, 20, 22, 23, 19, 24, 25];
/** How far a stage may miss its ratio for the sake of hunting teeth. Only the last stage's miss remains. */
const HUNTING_MISS = { early: 0.03, last: 0.01 };

export function stagesForRatio(total: number): number {
  return 1 + USUAL_UP_TO.filter((highest) => total > highest).length;
}

/**
 * Stage ratios, fastest first, whose product is `total` (at least 1). The first stage takes the most, which keeps
 * the wheels alike in size: 0.8 i^(2/3) of two stages, and 0.6 i^(4/7) of three.
 */
export function splitRatio(total: number, stageCount: number): number[] {
  if (stageCount === 1) return [total];
  const usual = stageCount === 2 ? 0.8 * total ** (2 / 3) : 0.6 * total ** (4 / 7);
  const first = Math.max(total ** (1 / stageCount), Math.min(usual, HIGHEST_STAGE_RATIO));
  const rest = splitRatio(total / first, stageCount - 1);
  return [first, ...rest].sort((a, b) => b - a);
}

/** Teeth without a common factor if any come close, so that each tooth meets all of its mate's. */
function teethForRatio(ratio: number, allowedMiss: number): [driver: number, driven: number] {
  const pairWith = (driver: number, step = 0): [number, number] => [
    driver,
    Math.round(driver * ratio) + step,
  ];
  const isClose = (teeth: [number, number]) => Math.abs(stageRatio(...teeth) / ratio - 1) <= allowedMiss;
  const close = PINION_TEETH.flatMap((driver) => [0, -1, 1].map((step) => pairWith(driver, step))).filter(
    isClose,
  );
  if (close.length > 0) return close.find((teeth) => hunts(...teeth)) ?? close[0];
  // Near 1:1 a tooth is a large step, which more teeth make finer.
  let driver = Math.max(...PINION_TEETH);
  while (!isClose(pairWith(driver))) driver++;
  return pairWith(driver);
}

/** Driving and driven teeth of each stage. Each stage makes up for the rounding of those before it. */
export function reducerTeeth(total: number, stageCount: number): [driver: number, driven: number][] {
  let carried = 1;
  return splitRatio(total, stageCount).map((ratio, stage) => {
    const teeth = teethForRatio(ratio * carried, HUNTING_MISS[stage === stageCount - 1 ? 'last' : 'early']);
    carried *= ratio / stageRatio(...teeth);
    return teeth;
  });
}
