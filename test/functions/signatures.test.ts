// People's workbooks depend on every line of signatures.txt. A line may gain optional arguments at its end, and
// new functions get new lines; nothing else may change.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { CATALOG, functionNamed } from '../../src/functions/catalog';
import { signatureOf } from '../../src/functions/describe';

const released = readFileSync(path.join(__dirname, 'signatures.txt'), 'utf8').trim().split(/\r?\n/);

function keeps(before, now) {
  const kept = before.slice(0, -1);
  return now.startsWith(kept) && /^(, \[[^\]]+\])*\)$/.test(now.slice(kept.length));
}

test.each(released)('%s', (signature) => {
  const declaration = functionNamed(signature.split('(')[0]);
  const now = declaration ? signatureOf(declaration) : 'removed';
  expect(keeps(signature, now) ? signature : now).toBe(signature);
});

test('a new function is allowed, but no name is used twice', () => {
  expect(new Set(CATALOG.map(({ name }) => name)).size).toBe(CATALOG.length);
});

test.each([
  ['F(a, b, [c=1], [d])', true],
  ['F(a, b, [c=1], d)', false],
  ['F(b, a, [c=1])', false],
  ['F(a, x, [c=1])', false],
  ['F(a, b, [c=2])', false],
  ['F(a, b, c)', false],
  ['F(a, b)', false],
])('F(a, b, [c=1]) may become %s: %s', (now, isAllowed) =>
  expect(keeps('F(a, b, [c=1])', now)).toBe(isAllowed),
);
