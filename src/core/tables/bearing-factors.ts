import { defineTable } from './define';

/** `loadRatio` is Fa / C0 and `relativeLoad` is f0 Fa / C0. */
export const DEEP_GROOVE_FACTORS = defineTable(
  'deep-groove-factors',
  'ISO 281; NSK, SKF, Koyo, NTN',
  [
    ['loadRatio', ''],
    ['relativeLoad', ''],
    ['e', ''],
    ['Y', ''],
  ],
  [
    [0.014, 0.172, 0.19, 2.3, 2],
    [0.028, 0.345, 0.22, 1.99, 2],
    [0.056, 0.689, 0.26, 1.71, 2],
    [0.084, 1.03, 0.28, 1.55, 2],
    [0.11, 1.38, 0.3, 1.45, 2],
    [0.17, 2.07, 0.34, 1.31, 2],
    [0.28, 3.45, 0.38, 1.15, 2],
    [0.42, 5.17, 0.42, 1.04, 2],
    [0.56, 6.89, 0.44, 1, 2],
  ],
);

/** X and Y hold above e. The paired columns are for two bearings mounted as one; `pairedLowY` holds up to e. */
export const ANGULAR_CONTACT_FACTORS = defineTable(
  'angular-contact-factors',
  'ISO 281; ISO 76',
  [
    ['contactAngle', '°'],
    ['e', ''],
    ['X', ''],
    ['Y', ''],
    ['pairedLowY', ''],
    ['pairedX', ''],
    ['pairedY', ''],
    ['X0', ''],
    ['Y0', ''],
  ],
  [
    [25, 0.68, 0.41, 0.87, 0.92, 0.67, 1.41, 0.5, 0.38, 1],
    [30, 0.8, 0.39, 0.76, 0.78, 0.63, 1.24, 0.5, 0.33, 1],
    [40, 1.14, 0.35, 0.57, 0.55, 0.57, 0.93, 0.5, 0.26, 1],
  ],
);

export const RELIABILITY_FACTORS = defineTable(
  'reliability-factors',
  'ISO 281:2007',
  [
    ['reliability', '%'],
    ['a1', ''],
  ],
  [
    [90, 1, 1],
    [95, 0.64, 2],
    [96, 0.55, 0],
    [97, 0.47, 1],
    [98, 0.37, 1],
    [99, 0.25, 1],
  ],
);
