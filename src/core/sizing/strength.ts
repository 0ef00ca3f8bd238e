// The three strength methods as a search needs them: one figure for given teeth at any face width.
import { pitchLineVelocity, tangentialForce } from '../gears/forces';
import { virtualTeeth } from '../gears/geometry';
import type { MeshGeometry } from '../gears/mesh';
import type { ToothSystem } from '../gears/tooth-system';
import {
  type CuttingClass,
  deformationFactor,
  dynamicToothLoad,
  loadStressFactor,
  toothErrorInAction,
  wearLoad,
} from '../strength/buckingham';
import { isoForm } from '../strength/iso6336/form';
import type { IsoMaterial } from '../strength/iso6336/material';
import { ISO_RANGES, type IsoLoad, type IsoSettings, type PerGear } from '../strength/iso6336/model';
import { type IsoRating, rateIsoForm } from '../strength/iso6336/rate';
import { REVERSED_BENDING } from '../strength/iso6336/root';
import { LEWIS_VELOCITY_LIMIT, lewisCapacity, lewisStaticLoad, type ToothFinish } from '../strength/lewis';
import { SULARSO_VELOCITY_LIMIT, sularsoBendingLoad, sularsoSurfaceLoad } from '../strength/sularso';

export interface SularsoModel {
  readonly method: 'sularso';
  readonly allowableBending: PerGear;
  readonly contactFactor: number;
}

export interface LewisModel {
  readonly method: 'lewis';
  readonly staticStress: PerGear;
  readonly enduranceLimit: PerGear;
  readonly modulus: PerGear;
  /** The lower of the two. */
  readonly surfaceLimit: number;
  readonly finish: ToothFinish;
  readonly cutting: CuttingClass;
  /** Least ratio of static to dynamic load. */
  readonly staticMargin: number;
  readonly toothError?: number;
  readonly deformation?: number;
}

export interface IsoModel {
  readonly method: 'iso6336';
  readonly materials: PerGear<IsoMaterial>;
  readonly settings: IsoSettings;
  /** SHmin and SFmin. */
  readonly contactSafety: number;
  readonly rootSafety: number;
}

/** A method with its settings and both gears' materials. */
export type StrengthModel = SularsoModel | LewisModel | IsoModel;

/** Everything that decides whether a pair is strong enough, but its own size. */
export interface MeshDuty {
  readonly model: StrengthModel;
  readonly loads: readonly IsoLoad[];
  readonly system: ToothSystem;
  /** 2 for a double helical pair. */
  readonly helices: number;
}

export interface Strength {
  /** What the teeth have over what the method asks, in the check with the least of it. From 1 they pass. */
  readonly reserve: number;
  /** Ranges of the method that the pair has left. */
  readonly warnings: number;
}

export type StrengthAtFace = (faceWidth: number) => Strength;

function textbookCases(mesh: MeshGeometry, { loads }: MeshDuty) {
  const { pitchDia } = mesh.gears[0];
  return loads.map(({ torque, speed, reversed }) => ({
    tangential: tangentialForce(torque, pitchDia),
    velocity: pitchLineVelocity(pitchDia, speed),
    bending: (i: number) => (reversed?.[i] ? REVERSED_BENDING : 1),
  }));
}

function sularsoStrength(mesh: MeshGeometry, duty: MeshDuty, model: SularsoModel): StrengthAtFace {
  const { module, helix, gears } = mesh;
  let needed = 0;
  let warnings = 0;
  for (const { tangential, velocity, bending } of textbookCases(mesh, duty)) {
    const allowed = Math.min(
      sularsoSurfaceLoad(model.contactFactor, gears[0].pitchDia, gears[0].teeth, gears[1].teeth, velocity),
      ...gears.map(({ teeth }, i) =>
        sularsoBendingLoad(
          bending(i) * model.allowableBending[i],
          module,
          virtualTeeth(teeth, helix),
          velocity,
        ),
      ),
    );
    needed = Math.max(needed, tangential / allowed);
    if (velocity > SULARSO_VELOCITY_LIMIT) warnings = 1;
  }
  return (faceWidth) => ({ reserve: faceWidth / needed, warnings });
}

function lewisStrength(mesh: MeshGeometry, duty: MeshDuty, model: LewisModel): StrengthAtFace {
  const { module, helix, gears } = mesh;
  const { system } = duty;
  const error = model.toothError ?? toothErrorInAction(module, model.cutting);
  const deformation = model.deformation ?? deformationFactor(error, ...model.modulus, system);
  const stressFactor = loadStressFactor(model.surfaceLimit, ...model.modulus, mesh.pressureAngle);
  const teeth = gears.map((gear) => virtualTeeth(gear.teeth, helix));
  // Each capacity is for 1 mm of face.
  const wear = wearLoad(gears[0].pitchDia, 1, gears[1].teeth / gears[0].teeth, stressFactor, helix);
  const cases = textbookCases(mesh, duty).map(({ tangential, velocity, bending }) => {
    const working = teeth.map((count, i) =>
      lewisCapacity(bending(i) * model.staticStress[i], 1, module, count, velocity, model.finish, system),
    );
    const enduring = teeth.map((count, i) =>
      lewisStaticLoad(bending(i) * model.enduranceLimit[i], 1, module, count, system),
    );
    return {
      tangential,
      velocity,
      working: Math.min(...working),
      dynamic: Math.min(wear, Math.min(...enduring) / model.staticMargin),
    };
  });
  const fastest = LEWIS_VELOCITY_LIMIT[model.finish] ?? SULARSO_VELOCITY_LIMIT;
  const warnings = cases.some(({ velocity }) => velocity > fastest) ? 1 : 0;
  return (faceWidth) => {
    let perMillimeter = Infinity;
    for (const { tangential, velocity, working, dynamic } of cases) {
      const dynamicLoad = dynamicToothLoad(tangential, velocity, faceWidth, deformation, helix);
      perMillimeter = Math.min(perMillimeter, working / tangential, dynamic / dynamicLoad);
    }
    return { reserve: perMillimeter * faceWidth, warnings };
  };
}

const isWithin = (value: number, [low, high]: readonly [number, number]) => value >= low && value <= high;

function isInIsoRange({ mesh, gears }: IsoRating['form']): boolean {
  const [first, second] = mesh.gears;
  return (
    isWithin(mesh.contactRatio, ISO_RANGES.contactRatio) &&
    isWithin(mesh.helix, ISO_RANGES.helix) &&
    (second.teeth < 0 || isWithin(first.shift + second.shift, ISO_RANGES.shiftSum)) &&
    gears.every(({ section }) => isWithin(section.notch, ISO_RANGES.notch))
  );
}

function isoStrength(mesh: MeshGeometry, duty: MeshDuty, model: IsoModel): StrengthAtFace {
  const form = isoForm(mesh, duty.system, model.materials, model.settings);
  const outOfRange = isInIsoRange(form) ? 0 : 1;
  return (faceWidth) => {
    const { contact, root, cases } = rateIsoForm(form, faceWidth, duty.loads, duty.helices);
    return {
      reserve: Math.min(
        Math.min(contact[0].safety, contact[1].safety) / model.contactSafety,
        Math.min(root[0].safety, root[1].safety) / model.rootSafety,
      ),
      warnings: outOfRange + (cases.some((each) => each.resonanceRatio > each.resonanceStart) ? 1 : 0),
    };
  };
}

/** Does the work that does not depend on the face once. */
export function strengthOf(mesh: MeshGeometry, duty: MeshDuty): StrengthAtFace {
  const { model } = duty;
  if (model.method === 'iso6336') return isoStrength(mesh, duty, model);
  return model.method === 'lewis' ? lewisStrength(mesh, duty, model) : sularsoStrength(mesh, duty, model);
}

/** The same duty behind a ratio that is `factor` times as high. */
export function behindRatio(duty: MeshDuty, factor: number): MeshDuty {
  const loads = duty.loads.map(({ torque, speed, hours, reversed, meshesPerTurn }) => ({
    torque: torque * factor,
    speed: speed / factor,
    hours,
    reversed,
    meshesPerTurn,
  }));
  return { model: duty.model, loads, system: duty.system, helices: duty.helices };
}
