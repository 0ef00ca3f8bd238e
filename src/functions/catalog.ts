// Every cell function. Nothing here touches a host, so sheets, the pane and the build can import it.
import type { CellFunction, Family } from './declaration';
import { drive } from './families/drive';

export const FAMILIES: readonly Family[] = [drive];

export const CATALOG: readonly CellFunction[] = FAMILIES.flatMap((family) => family.functions);

const BY_NAME = new Map(CATALOG.map((declaration) => [declaration.name, declaration]));

export function functionNamed(name: string): CellFunction | undefined {
  return BY_NAME.get(name.toUpperCase());
}
