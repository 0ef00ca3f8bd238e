import { once } from 'node:events';
import http, { type RequestListener } from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

const LOOPBACK = '127.0.0.1';
/** Bundles carry a hash of their content in their names. */
const HASHED = /\.[0-9a-f]{8}\.(js|css)$/;

export interface RunningServer {
  readonly port: number;
  close(): Promise<void>;
}

export interface Certificate {
  readonly cert: Buffer | string;
  readonly key: Buffer | string;
}

function cachePolicy(pathname: string): string {
  if (HASHED.test(pathname)) return 'public, max-age=31536000, immutable';
  // Excel drops a ribbon icon that it may not cache.
  return pathname.startsWith('/assets/') ? 'public, max-age=86400' : 'no-cache';
}

/** Serves the files of a folder with the headers that Excel needs. */
export function staticFiles(folder: string): RequestListener {
  const send = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders(response, pathname) {
      response.setHeader('Cache-Control', cachePolicy(pathname));
      response.setHeader('X-Content-Type-Options', 'nosniff');
      // Excel on the web fetches the metadata from its own origin.
      if (pathname === '/functions.json') response.setHeader('Access-Control-Allow-Origin', '*');
    },
  });
  return (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    // Nothing here needs partial content, and sirv throws on a range that runs backward.
    delete request.headers.range;
    send(request, response);
  };
}

/** Listens on loopback only. Port 0 takes any free port. */
export async function listen(
  listener: RequestListener,
  port: number,
  certificate?: Certificate,
): Promise<RunningServer> {
  const server = certificate ? https.createServer(certificate, listener) : http.createServer(listener);
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
