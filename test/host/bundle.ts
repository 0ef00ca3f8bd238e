import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type BuildOptions, buildSync } from 'esbuild';

export const ROOT = path.join(__dirname, '../..');

/** A TypeScript file and its imports as one script, kept until the file or a dependency changes. */
export function bundled(entry: string, options: BuildOptions): string {
  const inputs = [entry, path.join(ROOT, 'package-lock.json')].map((file) => readFileSync(file));
  const hash = createHash('sha256').update(Buffer.concat(inputs)).digest('hex').slice(0, 12);
  const file = path.join(ROOT, '.cache', 'host', `${path.basename(entry, '.ts')}-${hash}.js`);
  if (!existsSync(file)) {
    const [output] = buildSync({ ...options, entryPoints: [entry], bundle: true, write: false }).outputFiles;
    mkdirSync(path.dirname(file), { recursive: true });
    // Another test process may be reading the file.
    writeFileSync(`${file}.${process.pid}`, output.text);
    renameSync(`${file}.${process.pid}`, file);
  }
  return readFileSync(file, 'utf8');
}
