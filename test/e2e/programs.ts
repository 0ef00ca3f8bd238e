import { existsSync } from 'node:fs';
import path from 'node:path';

/** The first of these programs that is on the PATH or at the given absolute path. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names
    .flatMap((name) => folders.map((folder) => path.resolve(folder, name)))
    .flatMap((file) => [file, `${file}.exe`])
    .find((file) => existsSync(file));
}

/** `describe` for a suite that needs a program. Without it the suite skips loudly, or fails in CI. */
export function describeWith(programName: string, program: string | undefined) {
  return (title: string, suite: () => void) => {
    if (program) return describe(title, suite);
    const message = `${programName} is not installed, so "${title}" cannot run.`;
    if (process.env.GEARSHEET_REQUIRE_TOOLS) {
      return test(title, () => {
        throw new Error(message);
      });
    }
    process.stderr.write(`\n*** SKIPPED: ${message} ***\n\n`);
    return describe.skip(title, suite);
  };
}
