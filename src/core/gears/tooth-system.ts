export type ToothSystem = 'full' | 'stub' | '14.5';

/** In modules. */
export const ADDENDUM: Record<ToothSystem, number> = { full: 1, stub: 0.8, '14.5': 1 };

/** In modules. The 14.5° system is taken as full depth. */
export const DEDENDUM: Record<ToothSystem, number> = { full: 1.25, stub: 1, '14.5': 1.25 };

/** In degrees. */
export const PRESSURE_ANGLE: Record<ToothSystem, number> = { full: 20, stub: 20, '14.5': 14.5 };
