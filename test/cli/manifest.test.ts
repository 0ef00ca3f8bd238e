import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { manifestFor } from '../../src/cli/host-url';
import { expectRefusal, gearsheet, scratchFolder } from './run';

const scratch = scratchFolder();
const HOST = 'https://example.org/tools/gearsheet';

test('prints or writes the manifest with every address on the host', () => {
  const { status, stdout } = gearsheet('manifest', '--url', `${HOST}/`);
  expect(status).toBe(0);
  const urls = stdout.match(/https:[^"]*/g)!;
  expect(urls).toContain(`${HOST}/taskpane.html`);
  expect(urls.filter((url) => !url.startsWith(`${HOST}/`))).toEqual([]);

  gearsheet('manifest', '--url', HOST, '-o', scratch('manifest.xml'));
  expect(readFileSync(scratch('manifest.xml'), 'utf8')).toBe(stdout);
});

test.each([
  ['https://example.org', 'https://example.org/a'],
  ['HTTPS://Example.org:8443/x/index.html', 'https://example.org:8443/x/a'],
  ['https://example.org/R&D $&/"<x>"', 'https://example.org/R&amp;D%20$&amp;/%22%3Cx%3E%22/a'],
])('reads %s as a folder and escapes it', (url, expected) => {
  expect(manifestFor('https://localhost:3000/a', url)).toBe(expected);
});

test.each(['http://example.org', 'example.org', 'https://me:pw@example.org', 'https://example.org/?a=1'])(
  'refuses %s',
  (url) => expectRefusal(gearsheet('manifest', '--url', url), 'it must be an https:// address'),
);

test('copies the site for a host, over an earlier copy but not over other files', () => {
  for (const url of ['https://example.org/old', HOST]) {
    expect(gearsheet('manifest', '--url', url, '--site', scratch('site')).status).toBe(0);
  }
  expect(readdirSync(scratch('site'))).toEqual(
    expect.arrayContaining(['index.html', 'taskpane.html', 'manifest.xml']),
  );
  expect(existsSync(scratch('site', 'cli.js'))).toBe(false);
  const { functions } = JSON.parse(readFileSync(scratch('site', 'functions.json'), 'utf8'));
  expect(functions[0].helpUrl).toBe(`${HOST}/reference.html#${functions[0].name}`);

  mkdirSync(scratch('mine'));
  writeFileSync(scratch('mine', 'index.html'), 'mine');
  expectRefusal(gearsheet('manifest', '--url', HOST, '--site', scratch('mine')), 'holds other files');
  expect(readFileSync(scratch('mine', 'index.html'), 'utf8')).toBe('mine');
});
