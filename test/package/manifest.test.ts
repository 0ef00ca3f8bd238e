// The rules are those of Microsoft's schema for add-in-only manifests, and of its guide to the shared runtime.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { DOMParser, type Element, onWarningStopParsing } from '@xmldom/xmldom';
import { version } from '../../package.json';
import { DEVELOPMENT_URL } from '../../src/cli/host-url';
import { ROOT } from '../cli/run';

const parser = new DOMParser({ onError: onWarningStopParsing });
const manifest = parser.parseFromString(readFileSync(path.join(ROOT, 'manifest.xml'), 'utf8'), 'text/xml');

const all = (tag: string, within: Pick<Element, 'getElementsByTagName'> = manifest) => [
  ...within.getElementsByTagName(tag),
];
const valuesOf = (elements: Element[], name: string) =>
  elements.flatMap((element) => element.getAttribute(name) ?? []);
const inDist = (url: string) => path.join(ROOT, 'dist', url.slice(DEVELOPMENT_URL.length));
const resources = new Map(
  all('*', all('Resources')[0])
    .filter((entry) => entry.hasAttribute('id'))
    .map((entry) => [entry.getAttribute('id')!, entry]),
);
const resource = (element: Element) =>
  resources.get(element.getAttribute('resid')!)!.getAttribute('DefaultValue')!;

test.each([
  [
    'OfficeApp',
    0,
    'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides',
  ],
  ['VersionOverrides', 0, 'Hosts Resources'],
  ['Host', 1, 'Runtimes AllFormFactors DesktopFormFactor'],
  ['ExtensionPoint', 0, 'Script Page Metadata'],
  ['DesktopFormFactor', 0, 'GetStarted FunctionFile ExtensionPoint'],
  ['Group', 0, 'Label Icon Control'],
  ['Control', 0, 'Label Supertip Icon Action'],
  ['Action', 0, 'SourceLocation'],
  ['Resources', 0, 'bt:Images bt:Urls bt:ShortStrings bt:LongStrings'],
])('%s has its children in the order of the schema', (tag, index, order) => {
  const children = all('*').filter(({ parentNode }) => parentNode === all(tag)[index]);
  expect(children.map(({ tagName }) => tagName).join(' ')).toBe(order);
});

test("keeps its Id, and its Version follows the package's", () => {
  expect(all('Id')[0].textContent).toBe('0bbc2ced-079e-417b-ba2e-1c330837041f');
  expect(all('Version')[0].textContent).toBe(`1.${version}`);
});

test('the functions, the ribbon and the pane share one long-lived runtime', () => {
  const [runtime] = all('Runtime');
  const locations = ['Page', 'Action'].flatMap((tag) => all('SourceLocation', all(tag)[0]));
  expect(new Set(valuesOf([runtime, ...all('FunctionFile'), ...locations], 'resid')).size).toBe(1);
  expect(runtime.getAttribute('lifetime')).toBe('long');
  expect(valuesOf(all('Set'), 'Name')).toContain('SharedRuntime');

  const page = readFileSync(inDist(resource(runtime)), 'utf8');
  const head = page.slice(0, page.indexOf('</head>'));
  expect(head.match(/<script[^>]*>/g)!.slice(0, 2)).toEqual([
    '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js">',
    '<script src="functions.js">',
  ]);
});

test('resources are all defined, all used, and within their limits', () => {
  expect(new Set(valuesOf(all('*'), 'resid'))).toEqual(new Set(resources.keys()));
  for (const id of resources.keys()) expect(id.length).toBeLessThanOrEqual(32);
  for (const [tag, limit] of [
    ['bt:ShortStrings', 125],
    ['bt:LongStrings', 250],
  ] as const) {
    const strings = all('*', all(tag)[0]);
    for (const words of [...valuesOf(strings, 'DefaultValue'), ...valuesOf(strings, 'Value')]) {
      expect(words).toMatch(new RegExp(`^.{1,${limit}}$`));
    }
  }
});

test('every URL exists in dist/', () => {
  const urls = valuesOf(all('*'), 'DefaultValue').filter((value) => value.includes('://'));
  expect(urls).toContain(`${DEVELOPMENT_URL}/functions.json`);
  expect(urls.filter((url) => !url.startsWith(`${DEVELOPMENT_URL}/`) || !existsSync(inDist(url)))).toEqual(
    [],
  );
});

test('each icon is a PNG of the size it is listed for', () => {
  const icons = [
    ...all('bt:Image')
      .filter((image) => image.hasAttribute('size'))
      .map((image) => [resource(image), Number(image.getAttribute('size'))] as const),
    [valuesOf(all('IconUrl'), 'DefaultValue')[0], 32] as const,
    [valuesOf(all('HighResolutionIconUrl'), 'DefaultValue')[0], 64] as const,
  ];
  expect(new Set(icons.map(([, size]) => size))).toEqual(new Set([16, 32, 64, 80]));
  for (const [url, size] of icons) {
    const png = readFileSync(inDist(url));
    expect([png.toString('ascii', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      size,
      size,
    ]);
  }
});
