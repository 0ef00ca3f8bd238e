import { defineTable } from './define';

const SOURCE = 'Rochmanhadi';
const HANDBOOK = 'Earth-moving handbooks';

/** On tires. */
export const ROLLING_RESISTANCE = defineTable(
  'rolling-resistance',
  SOURCE,
  [
    ['name', 'text'],
    ['coefficient', ''],
  ],
  [
    ['concrete', 0.02, 1],
    ['macadam', 0.03, 1],
    ['dry unpaved road', 0.04, 1],
    ['hard earth', 0.04, 1],
    ['loose earth', 0.05, 1],
    ['soft earth', 0.09, 1],
    ['loose gravel', 0.12, 1],
    ['loose sand', 0.12, 1],
    ['mud', 0.16, 1],
  ],
);

export const STEEL_WHEEL_RESISTANCE = defineTable(
  'steel-wheel-resistance',
  SOURCE,
  [
    ['name', 'text'],
    ['coefficient', ''],
  ],
  [
    ['steel rail', 0.01, 1],
    ['concrete', 0.02, 1],
    ['macadam', 0.03, 1],
    ['wood paving', 0.03, 1],
    ['dry unpaved road', 0.05, 1],
    ['hard earth', 0.1, 1],
    ['loose earth', 0.12, 1],
    ['soft earth', 0.16, 1],
    ['loose gravel', 0.15, 1],
    ['loose sand', 0.15, 1],
  ],
);

export const GROUND_TRACTION = defineTable(
  'ground-traction',
  SOURCE,
  [
    ['name', 'text'],
    ['tire', ''],
    ['crawler', ''],
  ],
  [
    ['dry clay or dry earth', 0.55, 0.9, 1],
    ['wet clay', 0.45, 0.7, 1],
    ['quarry floor', 0.65, 0.55, 1],
    ['wet sand', 0.4, 0.5, 1],
    ['loose gravel', 0.36, 0.5, 1],
    ['dry loose sand', 0.2, 0.3, 1],
    ['mud', 0.2, 0.25, 1],
  ],
);

export const SOILS = defineTable(
  'soils',
  SOURCE,
  [
    ['name', 'text'],
    ['bankDensity', 'kg/m³', 'lb/yd³'],
    ['looseDensity', 'kg/m³', 'lb/yd³'],
  ],
  [
    ['natural clay', 3400, 2800, 1],
    ['dry excavated clay', 3100, 2500, 1],
    ['wet excavated clay', 3500, 2800, 1],
    ['dry clay and gravel', 2800, 2000, 1],
    ['wet clay and gravel', 3100, 2800, 1],
  ],
);

/** By how hard the digging is. */
export const BUCKET_FILL = defineTable(
  'bucket-fill',
  HANDBOOK,
  [
    ['name', 'text'],
    ['min', ''],
    ['max', ''],
  ],
  [
    ['easy', 0.8, 1, 1],
    ['average', 0.6, 0.8, 1],
    ['rather hard', 0.5, 0.6, 1],
    ['hard', 0.4, 0.5, 1],
  ],
);

/** Rows are the condition of the site, and columns that of the management. */
export const JOB_EFFICIENCY = defineTable(
  'job-efficiency',
  HANDBOOK,
  [
    ['name', 'text'],
    ['excellent', ''],
    ['good', ''],
    ['fair', ''],
    ['poor', ''],
  ],
  [
    ['excellent', 0.84, 0.81, 0.76, 0.7, 1],
    ['good', 0.78, 0.75, 0.71, 0.65, 1],
    ['fair', 0.72, 0.69, 0.65, 0.6, 1],
    ['poor', 0.63, 0.61, 0.57, 0.52, 1],
  ],
);
