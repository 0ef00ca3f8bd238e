// `npm run bench [word]` runs every *.bench.ts, or those with the word in their name, one after the other and each
// in a process of its own. A benchmark that misses a target exits with 1, and then so does this.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';

const [word = ''] = process.argv.slice(2);
const files = readdirSync(__dirname).filter((file) => file.endsWith('.bench.ts') && file.includes(word));
if (files.length === 0) {
  console.error(`No benchmark has "${word}" in its name.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
const missed = files.sort().filter((file) => {
  console.log(`\n${file}`);
  const script = path.join(__dirname, file);
  return spawnSync(process.execPath, [require.resolve('tsx/cli'), script], { stdio: 'inherit' }).status !== 0;
});
console.log(missed.length === 0 ? '\nAll targets met.' : `\nTargets missed in ${missed.join(', ')}.`);
process.exitCode = missed.length === 0 ? 0 : 1;
