// Writes the library's entry, which exports everything in src/core. `tsc` reports a name that two files export.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const core = path.resolve(__dirname, '../src/core');
const output = path.join(core, 'index.generated.ts');

const code = readdirSync(core, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.generated.ts'))
  .map((file) => `export * from './${file.replace(/\\/g, '/').replace(/\.ts$/, '')}';\n`)
  .sort()
  .join('');
if (!existsSync(output) || readFileSync(output, 'utf8') !== code) writeFileSync(output, code);
