// `npm run excel`: serves the add-in over HTTPS, sideloads it on Windows and macOS, and prints the steps for the web.
import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { logErrorMessage, parseNumber } from 'office-addin-cli';
import { getHttpsServerOptions } from 'office-addin-dev-certs';
import { EXIT } from '../src/cli/command';
import { DEVELOPMENT_PORT } from '../src/cli/host-url';
import { readPort } from '../src/cli/options';
import type { Certificate } from '../src/cli/server';
import { readCertificate, readManifest, serveSite } from '../src/cli/site';
import { openTerminal } from '../src/cli/terminal';
import { messages, sideloading } from '../src/i18n/cli';
import { fill, UserError } from '../src/i18n/text';

/**
 * Microsoft's Office tools report usage through office-addin-usage-data, which sends nothing in the pinned version.
 * --legacy-peer-deps leaves out the Microsoft 365 Agents Toolkit, which an XML manifest for Excel does not need.
 */
const SIDELOAD =
  'npx --yes --legacy-peer-deps -p office-addin-usage-data@3.0.0 -p office-addin-dev-settings@4.0.0 office-addin-dev-settings sideload';

const root = path.dirname(__dirname);
const { language, print } = openTerminal(process.argv);

/** Asks the system to trust it when it is new or has expired. */
async function developmentCertificate(): Promise<Certificate> {
  try {
    return await getHttpsServerOptions();
  } catch (error) {
    throw new UserError(fill(sideloading.noCertificate, (error as Error).message.trim()));
  }
}

/** Another port needs a manifest of its own. */
function manifestAt(url: string): string {
  const { port } = new URL(url);
  if (port && parseNumber(port) === DEVELOPMENT_PORT) return path.join(root, 'manifest.xml');
  const file = path.join(root, '.cache', `manifest-${port}.xml`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, readManifest(root, url));
  return file;
}

async function main(): Promise<void> {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: { port: text, cert: text, key: text, lang: text, 'no-sideload': { type: 'boolean' } },
  });
  const port = readPort(values.port ?? DEVELOPMENT_PORT);
  const certificate = (await readCertificate(values.cert, values.key)) ?? (await developmentCertificate());
  const url = await serveSite(root, port, certificate);
  const manifest = manifestAt(url);
  print(fill(messages.serving, url));
  print(fill(sideloading.webSteps, url, manifest));
  print(messages.stop);
  if (!values['no-sideload'] && ['win32', 'darwin'].includes(process.platform)) {
    print(sideloading.opening);
    // Through the environment, so that the shell does not interpret the path.
    const variable = process.platform === 'win32' ? '%GEARSHEET_MANIFEST%' : '$GEARSHEET_MANIFEST';
    const env = { ...process.env, GEARSHEET_MANIFEST: manifest };
    spawn(`${SIDELOAD} "${variable}"`, { shell: true, stdio: 'inherit', env }).on('error', logErrorMessage);
  }
}

main().catch((error: unknown) => {
  logErrorMessage(error instanceof UserError ? error.text[language] : error);
  process.exitCode = EXIT.badInput;
});
