// The built site: served on this computer, or copied for a web host.
import { readFileSync } from 'node:fs';
import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { createSecureContext } from 'node:tls';
import { messages } from '../i18n/cli';
import { fill, UserError } from '../i18n/text';
import { explain, readInput } from './files';
import { manifestFor, metadataFor } from './host-url';
import { type Certificate, listen, staticFiles } from './server';

const MAX_PEM_BYTES = 2 ** 20;
/** The parts of dist/ that are for Node. */
const NOT_IN_SITE = ['cli.js', 'cli', 'lib', '.stamp'];

const idOf = (manifest: string) => /<Id>(.*)<\/Id>/.exec(manifest)?.[1];

export function readManifest(packageFolder: string, url: string): string {
  return manifestFor(readFileSync(path.join(packageFolder, 'manifest.xml'), 'utf8'), url);
}

/** Copies the site with its manifest and help links pointing at `url`. It replaces only an earlier copy. */
export async function copySite(packageFolder: string, url: string, folder: string): Promise<void> {
  const dist = path.join(packageFolder, 'dist');
  const manifest = readManifest(packageFolder, url);
  const metadata = metadataFor(readFileSync(path.join(dist, 'functions.json'), 'utf8'), url);
  try {
    const present = (await readdir(folder).catch((): string[] => [])).filter((name) => !name.startsWith('.'));
    const earlier = await readFile(path.join(folder, 'manifest.xml'), 'utf8').catch(() => '');
    if (present.length > 0 && !(present.includes('functions.js') && idOf(earlier) === idOf(manifest))) {
      throw new UserError(messages.notEmpty);
    }
    await cp(dist, folder, {
      recursive: true,
      filter: (file) => !NOT_IN_SITE.includes(path.relative(dist, file)),
    });
    await writeFile(path.join(folder, 'functions.json'), metadata);
    await writeFile(path.join(folder, 'manifest.xml'), manifest);
  } catch (error) {
    throw explain(messages.cannotWrite, folder, error);
  }
}

export async function readCertificate(certFile?: string, keyFile?: string): Promise<Certificate | undefined> {
  if (!certFile && !keyFile) return undefined;
  if (!certFile || !keyFile) throw new UserError(messages.certificateAndKey);
  const cert = await readInput(certFile, MAX_PEM_BYTES);
  const key = await readInput(keyFile, MAX_PEM_BYTES);
  try {
    createSecureContext({ cert, key });
  } catch {
    throw new UserError(fill(messages.badCertificate, certFile, keyFile));
  }
  return { cert, key };
}

/** Resolves to the site's address. Over HTTPS it also serves a manifest that points at itself. */
export async function serveSite(
  packageFolder: string,
  port: number,
  certificate?: Certificate,
): Promise<string> {
  const files = staticFiles(path.join(packageFolder, 'dist'));
  // Development certificates are issued to the name.
  const urlAt = (portInUse?: number) =>
    `${certificate ? 'https://localhost' : 'http://127.0.0.1'}:${portInUse}/`;
  try {
    const server = await listen(
      (request, response) => {
        if (!certificate || request.url !== '/manifest.xml') return files(request, response);
        response.setHeader('Content-Type', 'application/xml');
        response.setHeader('Content-Disposition', 'attachment');
        response.end(readManifest(packageFolder, urlAt(request.socket.localPort)));
      },
      port,
      certificate,
    );
    return urlAt(server.port);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw new UserError(fill(messages.portInUse, port));
    throw code === 'EACCES' ? new UserError(fill(messages.portDenied, port)) : error;
  }
}
