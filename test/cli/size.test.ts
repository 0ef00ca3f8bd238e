import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expectRefusal, gearsheet, ROOT, scratchFolder } from './run';

const scratch = scratchFolder();

test('a brief becomes a design file that passes', () => {
  const { status, stdout } = gearsheet('size', 'examples/briefs/train.json', '-o', scratch('reducer.json'));
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Stage 2: .*Face width \d+ mm/m);
  expect(gearsheet('check', scratch('reducer.json')).status).toBe(0);
});

test('where sizing is not enough, it does the rest, says what is left and exits with 1', () => {
  const { status, stdout } = gearsheet(
    'size',
    'examples/as-reported/van-5-speed.json',
    '-o',
    scratch('van.json'),
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/Center distance 100 mm -> \d+ mm[^]*Add an idler[^]*more than sizing/);
  const { checks } = JSON.parse(gearsheet('check', scratch('van.json'), '--json').stdout);
  expect(checks.filter((check) => check.status === 'fail').map(({ id }) => id)).toEqual([
    'reverse-direction',
  ]);
});

test('it refuses a brief without an engine, a file that is no design, and an output that would destroy something', () => {
  const brief = scratch('brief.json');
  copyFileSync(`${ROOT}/examples/briefs/planetary.json`, brief);
  expectRefusal(gearsheet('size', brief, '-o', brief), 'brief.json');
  expectRefusal(gearsheet('size', brief, '-o', scratch('book.xlsx')), 'not a workbook');
  writeFileSync(brief, JSON.stringify({ ...JSON.parse(readFileSync(brief, 'utf8')), engine: {} }));
  expectRefusal(gearsheet('size', brief, '-o', scratch('none.json')), 'engine.power');
  writeFileSync(brief, '[1]');
  expectRefusal(gearsheet('size', brief, '-o', scratch('none.json')), 'brief.json');
  expect(existsSync(scratch('none.json'))).toBe(false);
});

test('the other commands point a brief to this one', () => {
  const { status, stderr } = gearsheet('check', 'examples/briefs/train.json');
  expect(status).toBe(2);
  expect(stderr).toContain('"gearsheet size" can choose the sizes');
});
