import { meshText as text } from '../../../i18n/blocks/gear-pair';
import type { Calculation } from '../../calculation/calculation';
import type { Part } from '../../calculation/table';
import * as eq from '../../equations.generated';
import type { Expr } from '../../formula/expr';
import type { Both, PairGeometry } from './pair';

/** One way in which a pair is run. */
export interface MeshLoad {
  /** Heads the column; the pair's own part by default. */
  readonly part?: Part;
  /** Of gear 1, positive; for a planetary mesh, relative to the carrier. */
  readonly speed: Expr;
  /** On gear 1, positive, for this one mesh. */
  readonly torque: Expr;
  readonly hours: Expr;
  /** An idler's or planet's teeth bend both ways. */
  readonly reversed?: Both<boolean>;
  /** How often a tooth meshes per turn, such as the number of planets for a sun; once by default. */
  readonly meshesPerTurn?: Both;
}

export interface Mesh extends MeshLoad {
  readonly part: Part;
  readonly pair: PairGeometry;
  readonly velocity: Expr;
  readonly tangential: Expr;
  readonly radial: Expr;
  readonly axial: Expr;
}

export function meshForces(sheet: Calculation, pair: PairGeometry, load: MeshLoad): Mesh {
  const { part = pair.spec.part } = load;
  const { helix } = pair.spec;
  const column = sheet.column(text.title, part);
  const speed = column.row(text.speed, 'n₁', 'rpm', load.speed);
  const torque = column.row(text.torque, 'T₁', 'N·m', load.torque);
  const velocity = column.row(text.velocity, 'v', 'm/s', eq.pitchLineVelocity(pair.pitch[0], speed), {
    decimals: 3,
  });
  const tangential = column.row(text.tangential, 'Ft', 'N', eq.tangentialForce(torque, pair.pitch[0]));
  const radial = column.row(text.radial, 'Fr', 'N', eq.radialForce(tangential, helix, pair.pressureAngle));
  const axial = column.row(
    text.axial,
    'Fa',
    'N',
    pair.spec.doubleHelical ? 0 : eq.axialForce(tangential, helix),
  );
  return { ...load, part, pair, speed, torque, velocity, tangential, radial, axial };
}
