import { CATALOG } from '../../../src/functions/catalog';
import { equationLines } from '../../../src/taskpane/functions/equation';

test('no line of an equation is too long to read', () => {
  const lines = CATALOG.flatMap((declaration) =>
    equationLines(declaration, declaration.examples[0].args, 'en').map(
      (line) => `${declaration.name}: ${line}`,
    ),
  );
  expect(lines.length).toBeGreaterThan(CATALOG.length);
  expect(lines.filter((line) => line.length > 260).map((line) => line.slice(0, 80))).toEqual([]);
});
