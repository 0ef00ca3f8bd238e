import type { Family } from '../declaration';
import { bearings } from './bearings';
import { bevel } from './bevel';
import { chainAndOil } from './chain-oil';
import { drive } from './drive';
import { gearGeometry } from './gear-geometry';
import { gearMesh } from './gear-mesh';
import { iso6336 } from './iso6336';
import { joints } from './joints';
import { materials } from './materials';
import { planetary } from './planetary';
import { shafts } from './shafts';
import { strength } from './strength';
import { vehicles } from './vehicles';
import { worm } from './worm';

/** In the order of the reference. */
export const DEFINED_FAMILIES: readonly Family[] = [
  drive,
  gearGeometry,
  gearMesh,
  bevel,
  worm,
  strength,
  iso6336,
  materials,
  planetary,
  shafts,
  joints,
  bearings,
  chainAndOil,
  vehicles,
];
