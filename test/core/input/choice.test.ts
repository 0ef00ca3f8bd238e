import { readChoice } from '../../../src/core/input/choice';
import { BEARING_FAMILIES, TOOTH_SYSTEMS } from '../../../src/i18n/options';

test.each(['deep groove', 'Deep-Groove', ' DEEP_GROOVE ', 'bola alur dalam', 'alurdalam'])('%j', (typed) => {
  expect(readChoice(typed, BEARING_FAMILIES)).toBe('deep groove');
});

test.each([14.5, '14,5', '14.5°'])('%j', (typed) => expect(readChoice(typed, TOOTH_SYSTEMS)).toBe('14.5'));

test.each([null, '', true, {}, 'constructor'])('%j is no choice', (typed) => {
  expect(readChoice(typed, TOOTH_SYSTEMS)).toMatchObject({ kind: 'unknown-choice' });
});

test('a miss offers the nearest first', () => {
  expect(readChoice('tapred roler', BEARING_FAMILIES).nearest[0].value).toBe('tapered roller');
});
