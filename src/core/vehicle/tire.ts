import { convert } from '../units/units';

const NUMBER = String.raw`(\d{1,3}(?:\.\d{1,2})?)`;

/** Service letters, [outer diameter ×] width, [/ aspect], construction, rim; then perhaps load and speed marks. */
const SIZE = new RegExp(
  String.raw`^(?:p|lt|st|t)? ?(?:${NUMBER} ?x ?)?${NUMBER}(?: ?/ ?(\d{2,3}))?(?: ?- ?| ?[zvhs]?[rbd] ?-? ?| )${NUMBER}(?![\d.])`,
);

/** Widths from here up are in mm, and smaller ones in inches. */
const NARROWEST_METRIC = 50;

/** Height over width in percent, where the size does not state it. */
function usualAspect(width: number, typedWidth: string): number {
  if (width >= NARROWEST_METRIC) return 82;
  const isWideBase = width > 15 && typedWidth.endsWith('.5');
  return isWideBase ? 85 : 100;
}

/** Nominal outer diameter in mm of a size such as "140/70-17", "165R13", "2.50-17" or "31x10.5R15". */
export function tireDiameter(size: string): number | undefined {
  const match = SIZE.exec(
    size.toLowerCase().replace(/,/g, '.').replace(/×/g, 'x').replace(/–/g, '-').replace(/\s+/g, ' '),
  );
  if (!match) return undefined;
  const [outer, width, aspect, rim] = match.slice(1).map(Number);
  if (rim < 4 || rim > 63 || width < 1 || aspect < 20 || aspect > 120 || outer <= rim) return undefined;
  if (outer) return convert(outer, 'in', 'mm');
  const section = width >= NARROWEST_METRIC ? width : convert(width, 'in', 'mm');
  return convert(rim, 'in', 'mm') + (2 * section * (aspect || usualAspect(width, match[2]))) / 100;
}
