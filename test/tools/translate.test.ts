import ts from 'typescript';
import { translateEquations } from '../../tools/equations/translate';

function translate(body: string, more = '') {
  const source = `${more}\n/** @equation A source */\nexport function f(x: number): number {\n${body}\n}`;
  const options = { noLib: true, types: [], target: ts.ScriptTarget.ES2022 };
  const host = {
    ...ts.createCompilerHost(options),
    getSourceFile: (name) => ts.createSourceFile(name, source, options.target, true),
  };
  return translateEquations(ts.createProgram(['/core/f.ts'], options, host), '/sheets');
}

test('translates constants, early returns and calls', () => {
  const code = translate(
    'if (x < LIMIT) return half(x);\nreturn Math.sqrt(x);',
    'const LIMIT = 4;\nfunction half(y: number) { return y / 2; }',
  );
  expect(code).toContain("op('if', op('<', $x, 4)");
  expect(code).toContain("op('/', $y, 2)");
  expect(code).toContain('"source":"A source"');
});

test.each([
  ['while (x > 1) x = x / 2;\nreturn x;', 'while'],
  ['return [x, 1].length;', 'length'],
  ['return Math.random() * x;', 'Math.random'],
  ['let y = 0;\nfor (let i = 0; i < x; i++) y = y + 1;\nreturn y;', 'constant number of times'],
  ['if (x > 0) return 1;', 'must end in a return'],
])('fails the build on %j, naming the place', (body, reason) => {
  expect(() => translate(body)).toThrow(new RegExp(`/core/f.ts:\\d+: no Excel formula.*${reason}`));
});
