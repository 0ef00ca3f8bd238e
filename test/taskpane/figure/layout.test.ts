import { verbatim } from '../../../src/i18n/text';
import { layOut, layOutLegibly, scaleBarLength, tintsOf } from '../../../src/taskpane/figure/layout';

const frame = { width: 320, height: 150 };
const figureOf = (shapes, toScale = false) => ({ title: verbatim(''), toScale, shapes });
const box = (x, y, width, height, path?) => ({ kind: 'box', role: 'gear', x, y, width, height, path });
const label = (x, y, text) => ({ kind: 'label', role: 'gear', x, y, text: verbatim(text) });

test('both axes have one scale, y runs up, and the figure fills its frame', () => {
  const { x, y, width, height } = layOut(figureOf([box(0, 0, 20, 100)], true), frame, 'en');
  expect({ width, height }).toEqual(frame);
  expect(x(10) - x(0)).toBeCloseTo(y(0) - y(10), 9);
  expect(x(0)).toBeCloseTo(160, 9);
  expect(y(50)).toBeGreaterThan(0);
  expect(y(-50)).toBeLessThan(150);
  expect(y(-50) - y(50)).toBeGreaterThan(120);
});

test('a label at the edge gets room for its words', () => {
  const { x } = layOut(figureOf([box(0, 0, 1000, 10), label(500, 0, 'Output shaft')]), frame, 'en');
  expect(x(500)).toBeLessThan(320 - 35);
});

test('of 24 stages the crowded labels are left out, until the figure may spread', () => {
  const figure = figureOf(Array.from({ length: 24 }, (_, index) => label(index, 0, `Stage ${index}`)));
  expect(layOut(figure, frame, 'en').crowded.size).toBeGreaterThan(12);
  const spread = layOut(figure, frame, 'en', true);
  expect(spread.crowded.size).toBe(0);
  expect(layOutLegibly(figure, frame, 'en').width).toBe(spread.width);
  expect(spread.x(23)).toBeLessThan(spread.width);
});

test.each([[[]], [[label(0, 0, 'a'), label(0, 0, 'b')]], [[box(0, 0, NaN, 1), box(0, 0, 0, 0)]]])(
  'a figure without extent still has a finite size: %j',
  (shapes) => expect(layOut(figureOf(shapes), frame, 'en', true)).toMatchObject(frame),
);

test.each([
  [1, 50],
  [0.5, 100],
  [2, 20],
  [0.03, 1000],
])('at %d px/mm the scale bar is %d mm', (scale, length) => {
  expect(scaleBarLength(scale)).toBe(length);
});

test('a check tints the part nearest to it, and a failure outranks a warning', () => {
  const figure = figureOf(
    ['gears.0', 'gears.1', 'gears.10', 'shaft', 'shaft.left'].map((path) => box(0, 0, 1, 1, path)),
  );
  const tints = (...checks) =>
    Object.fromEntries(tintsOf(figure, checks.map(([path, status]) => ({ path, status })) as never));
  expect(tints(['gears.1', 'fail'], ['gears.1', 'warn'], ['gears.0', 'ok'])).toEqual({ 'gears.1': 'fail' });
  expect(tints(['shaft.left', 'fail'], ['engine', 'fail'])).toEqual({ 'shaft.left': 'fail' });
  expect(tints(['shaft.key', 'warn'])).toEqual({ shaft: 'warn' });
  expect(Object.keys(tints(['gears', 'fail']))).toEqual(['gears.0', 'gears.1', 'gears.10']);
});
