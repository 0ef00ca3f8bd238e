// Planning the rewrite of a workbook full of typed formulas, without Excel's own time to read and write it.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { originalsSheet } from '../src/sharing/prepare/originals';
import { planSharing } from '../src/sharing/prepare/plan';
import { cellKey, type Entry } from '../src/writers/excel/contents';
import { holdTo } from './measure';

const ROWS = 5000;

const entries = Array.from({ length: ROWS }, (_, row): Entry[] => [
  { row, column: 0, value: 2 },
  { row, column: 1, value: 20 + (row % 80) },
  {
    row,
    column: 2,
    value: 0,
    formula: `GEAR_FT(DRIVE_TORQUE("8,3 PS",7500),GEAR_PITCHDIA(A${row + 1},B${row + 1}))`,
  },
  { row, column: 3, value: 0, formula: `GEAR_CENTERDIST(A${row + 1},B${row + 1},79,15,0.3)` },
]).flat();
const cells = new Map(entries.map((entry) => [cellKey(entry), entry]));
const contents = { sheets: [{ id: '1', name: 'Sheet1', cells, names: [] }], names: [] };

async function measure(): Promise<void> {
  const delay = monitorEventLoopDelay();
  delay.enable();
  const start = process.cpuUsage();
  await originalsSheet(await planSharing(contents, { language: 'en' }), contents, 'en');
  holdTo(`Planning ${2 * ROWS} typed formulas`, process.cpuUsage(start).user / 1e6, 10, 's');
  holdTo('Longest time without answering', delay.max / 1e9, 1, 's');
}

void measure();
