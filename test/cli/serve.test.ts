import { readFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { generateCertificates } from 'office-addin-dev-certs';
import { OfficeAddinUsageData, UsageDataLevel } from 'office-addin-usage-data';
import { listen } from '../../src/cli/server';
import { CLI, expectRefusal, gearsheet, scratchFolder, withServer } from './run';

jest.setTimeout(60_000);
const scratch = scratchFolder();
const [ca, cert, key] = ['ca.crt', 'localhost.crt', 'localhost.key'].map((name) => scratch(name));

// Only written to the scratch folder; nothing comes to trust them but these requests.
beforeAll(() => generateCertificates(ca, cert, key));

async function get(url: string, options: http.RequestOptions = {}) {
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    const client = url.startsWith('https') ? https : http;
    client.get(url, { ...options, family: 4, ca: readFileSync(ca) }, resolve).on('error', reject);
  });
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('serves the page and the add-in with the headers that Excel needs', () =>
  withServer([CLI, 'serve', '--port', '0'], async (url) => {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const page = await get(url);
    expect(page.body).toContain('<title>Gearsheet</title>');
    expect(page.headers['cache-control']).toBe('no-cache');
    expect(page.headers['access-control-allow-origin']).toBeUndefined();
    expect((await get(`${url}functions.json`)).headers).toMatchObject({
      'access-control-allow-origin': '*',
      'content-type': 'application/json',
    });
    expect((await get(`${url}assets/icon-32.png`)).headers['cache-control']).toBe('public, max-age=86400');

    expect((await get(url, { path: '/../package.json' })).status).toBe(404);
    expect((await get(url, { path: '/%zz' })).status).toBe(404);
    expect((await get(url, { method: 'POST' })).status).toBe(405);
    expect((await get(url, { headers: { range: 'bytes=9-2' } })).status).toBe(200);
  }));

test('binds to loopback', async () => {
  const bind = jest.spyOn(http.Server.prototype, 'listen');
  await (await listen(() => undefined, 0)).close();
  expect(bind).toHaveBeenCalledWith(0, '127.0.0.1');
});

test('serves HTTPS with a manifest that points at itself', () =>
  withServer([CLI, 'serve', '-p', '0', '--cert', cert, '--key', key], async (url) => {
    expect(url).toMatch(/^https:\/\/localhost:\d+\/$/);
    expect((await get(`${url}manifest.xml`)).body).toContain(`"${url}taskpane.html"`);
  }));

test('`npm run excel` serves the add-in and names a manifest to upload', () =>
  withServer(
    ['--require', 'tsx/cjs', 'tools/excel.ts', '--port', '0', '--cert', cert, '--key', key, '--no-sideload'],
    async (url, output) => {
      expect(output).toContain('Upload My Add-in');
      expect(readFileSync(/3\. Upload (.*)/.exec(output)![1], 'utf8')).toContain(`"${url}functions.js"`);
      expect((await get(`${url}functions.js`)).status).toBe(200);
    },
  ));

test("Microsoft's tools report no usage, even when asked to", () => {
  const usage = new OfficeAddinUsageData({ projectName: 'test', usageDataLevel: UsageDataLevel.on });
  expect(usage.isUsageDataOn()).toBe(false);
});

test('says when the port is in use', async () => {
  const server = await listen(() => undefined, 0);
  const result = gearsheet('serve', '--port', String(server.port));
  await server.close();
  expectRefusal(result, `Port ${server.port} is in use.`);
});

test('refuses a certificate without its key', () => {
  expectRefusal(gearsheet('serve', '-p', '0', '--cert', cert), 'Give both --cert and --key');
  expectRefusal(
    gearsheet('serve', '-p', '0', '--cert', ca, '--key', key),
    'are not a PEM certificate and its key',
  );
});
