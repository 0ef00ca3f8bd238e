import type { Part } from '../../calculation/table';
import type { Expr } from '../../formula/expr';

/** For the driving gear, then the driven one. */
export type Both<T = Expr> = readonly [T, T];

export const SUBSCRIPTS = ['₁', '₂'] as const;

export function both<T>(of: (gear: 0 | 1) => T): Both<T> {
  return [of(0), of(1)];
}

/** A cylindrical pair. Gear 1 is always external; where a ring drives, pass the pinion as gear 1 all the same. */
export interface PairSpec {
  readonly part: Part;
  /** Normal module. */
  readonly module: Expr;
  /** Both positive. */
  readonly teeth: Both;
  /** Gear 2 is a ring. Its profile shift has the sign of ISO 21771. */
  readonly internal?: boolean;
  readonly helix: Expr;
  readonly faceWidth: Expr;
  /** Two helices of opposite hands share the face, so their thrusts cancel. */
  readonly doubleHelical?: boolean;
  /** A ToothSystem; full depth by default. */
  readonly system?: Expr;
  readonly shift1: Expr;
  /** Left out, it is solved so that the pair fits `centerDistance`. */
  readonly shift2?: Expr;
  /** The distance between the shafts, where something other than this pair fixes it. */
  readonly centerDistance?: Expr;
  /** For a gear whose tip is decided elsewhere, such as a planet or idler that another mesh has shortened. */
  readonly tipDiameters?: Both<Expr | undefined>;
}

export interface PairGeometry {
  readonly spec: PairSpec;
  /** Negative for a ring, as the core's equations take them. */
  readonly signedTeeth: Both;
  readonly shifts: Both;
  readonly pressureAngle: Expr;
  /** In modules. */
  readonly addendum: Expr;
  readonly dedendum: Expr;
  /** z₂/z₁, positive. */
  readonly ratio: Expr;
  readonly transverseAngle: Expr;
  readonly workingAngle: Expr;
  readonly centerDistance: Expr;
  readonly pitch: Both;
  readonly base: Both;
  readonly tip: Both;
  readonly root: Both;
  readonly reach: Both;
  readonly lineOfAction: Expr;
  readonly contactRatio: Expr;
  readonly overlapRatio: Expr;
}
