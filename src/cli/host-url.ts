// Only two files name the add-in's host: the manifest, and functions.json in its help links.
import { messages } from '../i18n/cli';
import { fill, UserError } from '../i18n/text';

export const DEVELOPMENT_PORT = 3000;
/** The host in manifest.xml and dist/functions.json. */
export const DEVELOPMENT_URL = `https://localhost:${DEVELOPMENT_PORT}`;

/** The address of a folder on an HTTPS host, without a slash at the end. */
function folderUrl(given: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url?.protocol !== 'https:' || url.username || url.password || url.search || url.hash) {
    throw new UserError(fill(messages.badUrl, given));
  }
  // People paste the address of a page, too.
  const folder = url.pathname.replace(/\/(index|taskpane)\.html$/, '').replace(/\/+$/, '');
  return (url.origin + folder).replace(/"/g, '%22');
}

export function manifestFor(manifest: string, url: string): string {
  // URL has encoded the other characters that XML reserves.
  return manifest.split(DEVELOPMENT_URL).join(folderUrl(url).replace(/&/g, '&amp;'));
}

export function metadataFor(metadata: string, url: string): string {
  return metadata.split(DEVELOPMENT_URL).join(folderUrl(url));
}
