import { stageRatio } from '../../core/gears/ratio';
import { bestPairs } from '../../core/sizing/single-pair';
import { isoFigures } from '../../core/strength/iso6336/figures';
import { materialNamed } from '../../core/strength/iso6336/material';
import { ISO_DEFAULTS } from '../../core/strength/iso6336/model';
import { nominalContactStress, nominalRootStress } from '../../core/strength/iso6336/nominal';
import { type IsoRating, rateIsoPair } from '../../core/strength/iso6336/rate';
import { THINNEST_RIM } from '../../core/strength/iso6336/root';
import { ISO_SETTING_SPECS } from '../../core/strength/iso6336/specs';
import type { Unit } from '../../core/units/units';
import { argumentText } from '../../i18n/functions/arguments';
import { gearText } from '../../i18n/functions/gears';
import { isoFunctionText as text } from '../../i18n/functions/iso6336';
import { resultText } from '../../i18n/functions/results';
import { isoFactorText as factor, isoSettingText as setting } from '../../i18n/iso6336';
import { fill, type Text, UserError } from '../../i18n/text';
import * as shared from '../arguments';
import {
  type CellValue,
  choiceArgument,
  defineFunction,
  type Family,
  NotFoundError,
  numberArgument,
} from '../declaration';
import { DEFAULT_CLASS, ISO_MATERIALS, lifeHours, readIsoInputs, torque1 } from '../iso-inputs';
import { labeledTable, type LabeledRow } from '../labeled';
import { refuseMesh } from '../refusals';
import { CALCULATED, KISSSOFT } from '../sources';

const SOURCE = 'ISO 6336:2006';

const { normalModule, teeth1, teeth2, faceWidth, helix, shift1, shift2, pressureAngle } = shared;
const PAIR = [
  normalModule,
  teeth1,
  teeth2,
  faceWidth,
  torque1,
  helix,
  shift1,
  shift2,
  pressureAngle,
] as const;
const REPORTED_PAIR = [14, 24, 95, 360, 40953, 10, 0.48, 0.6691];

type Figures = ReturnType<typeof isoFigures>;

const LABELS: Record<keyof Figures, Text> = {
  ...{
    Ft: resultText.tangential,
    v: argumentText.velocity,
    εα: gearText.contactRatio,
    εβ: gearText.overlapRatio,
  },
  ...{ zn: factor.virtualTeeth, NL: factor.cycles, 'c′': factor.singleStiffness, cγα: factor.meshStiffness },
  ...{ mred: factor.reducedMass, nE: factor.resonanceSpeed, N: factor.resonanceRatio },
  ...{
    KA: setting.applicationFactor,
    Kv: setting.dynamicFactor,
    KHβ: setting.faceLoadFactor,
    KFβ: setting.faceLoadFactor,
  },
  ...{
    KHα: factor.transverse,
    KFα: factor.transverse,
    ZH: factor.zone,
    ZE: factor.elasticity,
    Zε: factor.contactRatio,
  },
  ...{
    Zβ: factor.helix,
    ZB: factor.singleContact,
    ZD: factor.singleContact,
    σH0: factor.nominalContact,
    σH: factor.contact,
  },
  ...{
    σHlim: factor.contactLimit,
    ZNT: factor.life,
    ZL: factor.lubricant,
    Zv: factor.velocity,
    ZR: factor.roughness,
  },
  ...{ ZW: factor.workHardening, σHG: factor.limit, SH: factor.contactSafety },
  ...{
    YF: factor.form,
    YS: factor.stressCorrection,
    Yβ: factor.helix,
    YB: factor.rim,
    YDT: factor.deepTooth,
  },
  ...{
    σF0: factor.nominalRoot,
    σF: factor.root,
    σFlim: factor.rootLimit,
    YNT: factor.life,
    YδrelT: factor.notchSensitivity,
  },
  ...{ YRrelT: factor.roughness, YX: factor.size, σFG: factor.limit, SF: factor.rootSafety },
};
const UNITS: Record<string, Unit> = { Ft: 'N', v: 'm/s', nE: 'rpm' };

function refuseUnratable({ form }: IsoRating): void {
  const { mesh, gears, settings, wheel } = form;
  const isRing = mesh.gears[1].teeth < 0;
  const thinnest = isRing ? THINNEST_RIM.ring : (THINNEST_RIM.external * gears[wheel].depth) / mesh.module;
  if (settings.rim <= thinnest) throw new UserError(fill(text.thinRim, settings.rim, thinnest));
  if (!(
    mesh.contactRatio > 0 && gears.every(({ section }) => section.formFactor * section.stressCorrection > 0)
  ))
    throw new UserError(text.noContact);
}

function ratingTable(rows: CellValue[][]) {
  const { pair, materials, load, settings } = readIsoInputs(rows);
  const refusal = refuseMesh(
    ...pair.teeth,
    pair.helix,
    pair.shifts[0] + pair.shifts[1],
    pair.pressureAngle!,
    'shift1 + shift2',
  );
  if (refusal) throw new UserError(refusal);
  const rating = rateIsoPair(pair, materials, [load], settings);
  refuseUnratable(rating);
  const figures = Object.entries(isoFigures(rating)).map(([symbol, value]): LabeledRow => [
    LABELS[symbol as keyof Figures],
    symbol,
    symbol.startsWith('σ') ? 'MPa' : (UNITS[symbol] ?? ''),
    ...[value].flat(),
  ]);
  return labeledTable(pair.teeth[1] < 0 ? [...figures, [text.ringRoot, '', '']] : figures);
}

const SIZE_HEADINGS = [
  'm (mm)',
  'z1',
  'z2',
  'b (mm)',
  'β (°)',
  'x1',
  'x2',
  'a (mm)',
  'i',
  'SH',
  'SF',
  'M (kg)',
];

function sizeTable(
  power: number,
  speed: number,
  ratio: number,
  name: string,
  hours: number,
  distance: number,
) {
  const search = (on?: number) =>
    bestPairs(power, speed, ratio, materialNamed(name || DEFAULT_CLASS), hours, on);
  const pairs = search(distance || undefined);
  if (pairs.length === 0) {
    const [free] = distance ? search() : [];
    throw new NotFoundError(
      free
        ? fill(text.distanceBinds, distance, Math.ceil(free.rating.form.mesh.centerDistance))
        : fill(text.nothingFits, power, speed),
    );
  }
  const least = (verdicts: IsoRating['root']) => Math.min(verdicts[0].safety, verdicts[1].safety);
  return [
    SIZE_HEADINGS,
    ...pairs.map(({ module, teeth, shifts, rating, ...pair }) => [
      ...[module, ...teeth, pair.faceWidth, pair.helix, ...shifts, rating.form.mesh.centerDistance],
      ...[stageRatio(...teeth), least(rating.contact), least(rating.root), pair.mass],
    ]),
  ];
}

const refusePair = (...[, z1, z2, , , helixDeg, x1, x2, angle]: number[]) =>
  refuseMesh(z1, z2, helixDeg, x1 + x2, angle, 'shift1 + shift2');

export const iso6336: Family = {
  title: text.title,
  functions: [
    defineFunction({
      name: 'ISO6336_CONTACT',
      source: SOURCE,
      arguments: PAIR,
      result: { symbol: 'σH0', unit: 'MPa' },
      refuse: refusePair,
      compute: nominalContactStress,
      examples: [{ args: REPORTED_PAIR, expected: 570.79, source: KISSSOFT, tolerance: 0.002 }],
    }),
    defineFunction({
      name: 'ISO6336_ROOT',
      source: SOURCE,
      arguments: [
        ...PAIR,
        numberArgument(
          'rootRadius',
          'ρfP',
          setting.rackRadius,
          ISO_SETTING_SPECS.rackRadius,
          ISO_DEFAULTS.rackRadius,
        ),
      ],
      result: { symbol: 'σF0', unit: 'MPa' },
      refuse: refusePair,
      compute: nominalRootStress,
      examples: [{ args: REPORTED_PAIR, expected: 117.92, source: KISSSOFT, tolerance: 0.003 }],
    }),
    defineFunction({
      name: 'ISO6336_RATE',
      source: SOURCE,
      arguments: [{ kind: 'grid', name: 'inputs', symbol: 'inputs', description: text.inputs }],
      result: { symbol: '', unit: '', spills: true },
      compute: ratingTable,
      examples: [
        {
          args: [
            Object.entries({
              ...{
                module: 8,
                teeth1: 17,
                teeth2: 103,
                faceWidth: 100,
                helix: 15.8,
                shift1: 0.14522,
                torque1: 9000,
                speed1: 360,
              },
              ...{
                lifeHours: 50000,
                accuracy: 5,
                Kv: 1.003,
                KHbeta: 1.16,
                flankRoughness: 6,
                viscosity: 320,
              },
            }),
          ],
          expected: { σH: [1301.35, 1301.35], SH: [1.02853, 1.08696] },
          source: 'ISO/TR 6336-30:2017',
          tolerance: 0.001,
        },
      ],
    }),
    defineFunction({
      name: 'GEAR_SIZE',
      source: SOURCE,
      arguments: [
        shared.power,
        shared.speed,
        numberArgument('ratio', 'i', gearText.ratio, { unit: '', min: 0.08, max: 12.5 }),
        { ...choiceArgument('material', text.material, ISO_MATERIALS), optional: true, lookup: true },
        lifeHours,
        { ...shared.centerDistance, optional: true },
      ],
      result: { symbol: '', unit: '', spills: true },
      compute: sizeTable,
      examples: [
        {
          args: [7.5, 1450, 4],
          expected: [
            SIZE_HEADINGS,
            [1.5, 25, 99, 15, 0, 0.3, 0, 93.442, 3.96, 1.0027, 1.7149, 2.1695],
            [1.5, 25, 101, 15, 0, 0.3, 0, 94.942, 4.04, 1.0037, 1.7114, 2.2527],
            [1.25, 28, 111, 18, 0, 0.3, 0, 87.244, 3.9643, 1.0055, 1.5174, 2.2724],
            [1.25, 26, 105, 18, 15, 0.3, 0, 85.133, 4.0385, 1.0006, 1.4082, 2.1746],
            [1.25, 26, 103, 16, 25, 0.3, 0, 89.33, 3.9615, 1.0028, 1.5765, 2.1176],
            [1.25, 26, 103, 19, 15, 0.3, 0, 83.838, 3.9615, 1.0159, 1.4547, 2.2138],
          ],
          source: CALCULATED,
        },
      ],
    }),
  ],
};
