import { gearboxText } from '../../../i18n/blocks/gearbox';
import { carText as text } from '../../../i18n/transmissions/car';
import type { Text } from '../../../i18n/text';
import { gearboxFigure } from '../../blocks/gearbox/figure';
import { stackPairs } from '../../blocks/gearbox/positions';
import type { Drive, Speed } from '../../blocks/gearbox/speeds';
import { type Shaft, shaft } from '../../blocks/shaft';
import { gearLoad, wheelOf } from '../../blocks/shaft/gear-load';
import { shaftShapes } from '../../blocks/shaft/shapes';
import type { Across, ShaftInputs, ShaftLoad, ShaftSpec } from '../../blocks/shaft/types';
import type { Calculation } from '../../calculation/calculation';
import { abs, add, neg, sub } from '../../formula/arithmetic';
import type { Expr } from '../../formula/expr';
import type { Shape } from '../../model/report';
import type { CarInputs, Engaged } from './engaged';

export interface Driveline {
  readonly engine: Drive;
  /** The shaft whose gears drive: the input shaft, or the countershaft. */
  readonly driving: Drive;
  readonly constantMesh?: Engaged;
  /** Forward gears, then reverse. A direct gear engages no pair. */
  readonly gears: readonly { readonly output: Speed; readonly engaged?: Engaged }[];
}

type Unrated = Omit<ShaftSpec, 'inputs'>;

/** Rates the shafts that the design describes, and draws all of them. */
class Arrangement {
  readonly shapes: Shape<Expr>[] = [];
  readonly span: Expr;
  readonly positionOf: (engaged: Engaged) => Expr;
  readonly pairs: Engaged[];

  constructor(
    private readonly sheet: Calculation,
    inputs: CarInputs,
    { constantMesh, gears }: Driveline,
  ) {
    this.pairs = gears.flatMap(({ engaged }) => engaged ?? []);
    const stacked = stackPairs(
      sheet,
      inputs.gearbox,
      [constantMesh ?? [], this.pairs].flat().map((engaged) => engaged.inputs),
    );
    this.span = stacked.span;
    this.positionOf = (engaged) => stacked.positionOf(engaged.inputs);
  }

  /** `origin` is where the shaft's bearing A stands, from the gearbox's. */
  wheel(engaged: Engaged, side: 0 | 1, origin: Expr = 0) {
    return wheelOf(
      engaged.contacts[side].mesh.pair,
      side,
      sub(this.positionOf(engaged), origin),
      engaged.inputs.part,
    );
  }

  load(
    engaged: Engaged,
    side: 0 | 1,
    turning: number,
    name: Text,
    origin: Expr = 0,
    toMesh?: Across,
  ): ShaftLoad {
    const contact = engaged.contacts[side];
    return gearLoad(contact.mesh, {
      ...contact,
      ...(toMesh && { toMesh }),
      name,
      position: sub(this.positionOf(engaged), origin),
      gear: side,
      turning,
    });
  }

  /** The driven shaft, given the way that the driving one turns. */
  drivenShaft({ gears }: Driveline, drivingTurn: number, origin: Expr = 0): Unrated {
    return {
      span: sub(this.span, origin),
      wheels: this.pairs.map((engaged) => this.wheel(engaged, 1, origin)),
      cases: gears.map(({ output, engaged }) => ({
        ...output,
        loads: engaged
          ? [
              this.load(
                engaged,
                1,
                engaged.throughIdler ? drivingTurn : -drivingTurn,
                gearboxText.mesh,
                origin,
              ),
            ]
          : [],
      })),
    };
  }

  add(chosen: ShaftInputs | undefined, spec: Unrated, x: Expr, y: Expr): Shaft | undefined {
    const rated = chosen && shaft(this.sheet, { ...spec, inputs: chosen });
    this.shapes.push(...shaftShapes({ ...spec, x, y, shaft: rated }));
    return rated;
  }
}

function twoShafts(box: Arrangement, inputs: CarInputs, driveline: Driveline): void {
  const cases = driveline.gears.map(({ output: { part, hours }, engaged }) => ({
    ...{ part, hours, ...driveline.driving },
    loads: [box.load(engaged!, 0, 1, gearboxText.mesh)],
  }));
  box.add(
    inputs.inputShaft,
    { span: box.span, wheels: box.pairs.map((engaged) => box.wheel(engaged, 0)), cases },
    0,
    0,
  );
  box.add(inputs.outputShaft, box.drivenShaft(driveline, 1), 0, neg(inputs.gearbox.centerDistance));
}

/** y runs from the countershaft to the other two. The output shaft's bearing A is the pilot inside the input gear. */
function withCountershaft(
  box: Arrangement,
  inputs: CarInputs,
  driveline: Driveline,
  constantMesh: Engaged,
): void {
  const { engine, driving, gears } = driveline;
  const [towardCounter, towardInput] = [constantMesh.contacts[1].toMesh, constantMesh.contacts[0].toMesh];
  const counterCases = gears.map(({ output: { part, hours }, engaged }) => ({
    ...{ part, hours, speed: driving.speed, torque: engaged ? driving.torque : 0 },
    loads: engaged
      ? [
          box.load(constantMesh, 1, -1, text.constantMesh, 0, towardInput),
          box.load(engaged, 0, -1, gearboxText.mesh),
        ]
      : [],
  }));
  const counterWheels = [box.wheel(constantMesh, 1), ...box.pairs.map((engaged) => box.wheel(engaged, 0))];
  box.add(
    inputs.countershaft,
    { span: box.span, wheels: counterWheels, cases: counterCases },
    0,
    neg(inputs.gearbox.centerDistance),
  );

  const pilot = box.positionOf(constantMesh);
  const outputSpec = box.drivenShaft(driveline, -1, pilot);
  const outputCases = outputSpec.cases.map((loadCase, index) => {
    const slip = gears[index].engaged?.throughIdler
      ? add(engine.speed, loadCase.speed)
      : abs(sub(engine.speed, loadCase.speed));
    return { ...loadCase, bearingSpeeds: [slip, undefined] as const };
  });
  const output = box.add(inputs.outputShaft, { ...outputSpec, cases: outputCases }, pilot, 0);

  const origin = neg(inputs.gearbox.inputSpan);
  const inputCases = gears.map(({ output: { part, hours }, engaged }, index) => {
    const loads = engaged ? [box.load(constantMesh, 0, 1, text.constantMesh, origin, towardCounter)] : [];
    if (engaged && output)
      loads.push({ name: text.pilot, position: sub(pilot, origin), force: output.cases[index].reactions[0] });
    return { part, hours, ...engine, loads };
  });
  box.add(
    inputs.inputShaft,
    { span: inputs.gearbox.inputSpan, wheels: [box.wheel(constantMesh, 0, origin)], cases: inputCases },
    origin,
    0,
  );
}

export function carShafts(sheet: Calculation, inputs: CarInputs, driveline: Driveline): void {
  const box = new Arrangement(sheet, inputs, driveline);
  if (driveline.constantMesh) withCountershaft(box, inputs, driveline, driveline.constantMesh);
  else twoShafts(box, inputs, driveline);
  const speeds = driveline.gears.map(({ output: { part } }, index) => ({
    part,
    mark: index < inputs.gears.length ? String(index + 1) : 'R',
  }));
  gearboxFigure(sheet, box.shapes, speeds, inputs.gearbox.centerDistance);
}
