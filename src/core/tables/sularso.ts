import { defineTable } from './define';

const SOURCE = 'Sularso & Suga';

const CONTACT_SOURCE = 'Sularso & Suga; JSME';

/** `hardness` and `allowableStress` are the low ends of their ranges; 0 is "not given". `group` picks the contact factor. */
export const GEAR_MATERIALS = defineTable(
  'gear-materials',
  SOURCE,
  [
    ['name', 'text'],
    ['category', 'text'],
    ['group', 'text'],
    ['tensileStrength', 'MPa', 'kgf/mm²'],
    ['hardness', 'HB'],
    ['hardnessMax', 'HB'],
    ['allowableStress', 'MPa', 'kgf/mm²'],
    ['allowableStressMax', 'MPa', 'kgf/mm²'],
  ],
  [
    ['FC15', 'cast iron', 'cast iron', 15, 140, 160, 7, 7, 0],
    ['FC20', 'cast iron', 'cast iron', 20, 160, 180, 9, 9, 0],
    ['FC25', 'cast iron', 'cast iron', 25, 180, 240, 11, 11, 0],
    ['FC30', 'cast iron', 'cast iron', 30, 190, 240, 13, 13, 0],
    ['SC42', 'cast steel', 'steel', 42, 140, 140, 12, 12, 0],
    ['SC46', 'cast steel', 'steel', 46, 160, 160, 19, 19, 0],
    ['SC49', 'cast steel', 'steel', 49, 190, 190, 20, 20, 0],
    ['S25C', 'carbon steel', 'steel', 45, 123, 183, 21, 21, 0],
    ['S35C', 'carbon steel', 'steel', 52, 149, 207, 26, 26, 0],
    ['S45C', 'carbon steel', 'steel', 58, 167, 229, 30, 30, 0],
    ['S15CK', 'case hardened', 'steel', 50, 400, 400, 30, 30, 0],
    ['SNC21', 'case hardened', 'steel', 80, 600, 600, 35, 40, 0],
    ['SNC22', 'case hardened', 'steel', 100, 600, 600, 40, 55, 0],
    ['15CrNi6', 'case hardened', 'steel', 0, 650, 650, 44, 44, 1],
    ['SNC1', 'nickel chromium steel', 'steel', 75, 212, 255, 35, 40, 0],
    ['SNC2', 'nickel chromium steel', 'steel', 85, 248, 302, 40, 60, 0],
    ['SNC3', 'nickel chromium steel', 'steel', 95, 269, 321, 40, 60, 1],
    ['bronze', 'non-ferrous', 'other', 18, 85, 85, 5, 5, 0],
    ['delta metal', 'non-ferrous', 'other', 35, 0, 0, 10, 20, 0],
    ['phosphor bronze', 'non-ferrous', 'phosphor bronze', 19, 80, 100, 5, 7, 0],
    ['nickel bronze', 'non-ferrous', 'other', 64, 180, 260, 20, 30, 0],
    ['phenolic resin', 'non-metal', 'other', 0, 0, 0, 3, 5, 0],
  ],
);

/** 20° full-depth teeth. */
export const SULARSO_FORM_FACTORS = defineTable(
  'sularso-form-factors',
  SOURCE,
  [
    ['teeth', ''],
    ['formFactor', ''],
  ],
  [
    [10, 0.201, 1],
    [11, 0.226, 1],
    [12, 0.245, 1],
    [13, 0.261, 1],
    [14, 0.276, 1],
    [15, 0.289, 1],
    [16, 0.295, 1],
    [17, 0.302, 1],
    [18, 0.308, 1],
    [19, 0.314, 1],
    [20, 0.32, 1],
    [21, 0.327, 1],
    [23, 0.333, 0],
    [25, 0.339, 0],
    [27, 0.349, 1],
    [30, 0.358, 1],
    [34, 0.371, 1],
    [38, 0.383, 1],
    [43, 0.396, 1],
    [50, 0.408, 1],
    [60, 0.421, 1],
    [75, 0.434, 1],
    [100, 0.446, 1],
    [150, 0.459, 0],
    [300, 0.471, 1],
  ],
);

export const RACK_FORM_FACTOR = 0.484;

/** Named by the listed pinion and gear hardness. A row serves up to the next listed hardness. */
export const STEEL_CONTACT_FACTORS = defineTable(
  'steel-contact-factors',
  CONTACT_SOURCE,
  [
    ['name', 'text'],
    ['pinionUpTo', 'HB'],
    ['gearUpTo', 'HB'],
    ['contactFactor', 'MPa', 'kgf/mm²'],
  ],
  [
    ['150 / 150 HB', 199, 199, 0.027, 1],
    ['200 / 150 HB', 249, 199, 0.039, 1],
    ['250 / 150 HB', 999, 199, 0.053, 1],
    ['200 / 200 HB', 249, 249, 0.053, 1],
    ['250 / 200 HB', 299, 249, 0.069, 1],
    ['300 / 200 HB', 999, 249, 0.086, 1],
    ['250 / 250 HB', 299, 299, 0.086, 1],
    ['300 / 250 HB', 349, 299, 0.107, 1],
    ['350 / 250 HB', 999, 299, 0.13, 1],
    ['300 / 300 HB', 349, 349, 0.13, 1],
    ['350 / 300 HB', 399, 349, 0.154, 1],
    ['400 / 300 HB', 999, 349, 0.168, 1],
    ['350 / 350 HB', 399, 399, 0.182, 1],
    ['400 / 350 HB', 499, 399, 0.21, 1],
    ['500 / 350 HB', 999, 399, 0.226, 1],
    ['400 / 400 HB', 499, 499, 0.311, 1],
    ['500 / 400 HB', 599, 499, 0.329, 1],
    ['600 / 400 HB', 999, 499, 0.348, 1],
    ['500 / 500 HB', 999, 599, 0.389, 1],
    ['600 / 600 HB', 999, 999, 0.569, 1],
  ],
);

/** Steel of this hardness on cast iron. */
export const CAST_IRON_CONTACT_FACTORS = defineTable(
  'cast-iron-contact-factors',
  CONTACT_SOURCE,
  [
    ['hardness', 'HB'],
    ['upTo', 'HB'],
    ['contactFactor', 'MPa', 'kgf/mm²'],
  ],
  [
    [150, 199, 0.039, 1],
    [200, 249, 0.079, 1],
    [250, 299, 0.13, 1],
    [300, 999, 0.139, 1],
  ],
);

/** Steel of this hardness on phosphor bronze. */
export const BRONZE_CONTACT_FACTORS = defineTable(
  'bronze-contact-factors',
  CONTACT_SOURCE,
  [
    ['hardness', 'HB'],
    ['upTo', 'HB'],
    ['contactFactor', 'MPa', 'kgf/mm²'],
  ],
  [
    [150, 199, 0.041, 1],
    [200, 249, 0.082, 1],
    [250, 999, 0.135, 1],
  ],
);

export const IRON_PINION_CONTACT_FACTORS = defineTable(
  'iron-pinion-contact-factors',
  CONTACT_SOURCE,
  [
    ['name', 'text'],
    ['contactFactor', 'MPa', 'kgf/mm²'],
  ],
  [
    ['cast iron on cast iron', 0.188, 1],
    ['nickel cast iron on nickel cast iron', 0.186, 1],
    ['nickel cast iron on phosphor bronze', 0.155, 1],
  ],
);
