// The grid is given no results, so each value in a download is one that it calculated.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseDesignFile } from '../../src/design/file';
import { buildWorkbook } from '../../src/sheets';
import type { Workbook } from '../../src/sheets/model/workbook';
import { ROOT } from '../cli/run';
import { describeWithChromium, openSite, type Site } from '../e2e/chromium';
import { cachedValues, type Calculated, differences } from '../e2e/libreoffice';
import { BrowserPage } from './page';

const EXAMPLES = path.join(ROOT, 'examples');
const names = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.json'),
);

describeWithChromium("the grid's results", () => {
  const models = new Map<string, Workbook>();
  let site: Site;
  let values: Calculated;

  // All in one grid, which also shows that a build leaves earlier sheets alone.
  beforeAll(async () => {
    site = await openSite();
    const browser = await BrowserPage.open(site);
    for (const name of names) {
      const file = readFileSync(path.join(EXAMPLES, name));
      const takenSheetNames = [...models.values()].flatMap(({ sheets }) => sheets.map((sheet) => sheet.name));
      models.set(name, buildWorkbook(parseDesignFile(file), { language: 'en', takenSheetNames }));
      if (models.size > 1) await browser.wizard.getByRole('button', { name: /^New/ }).click();
      await browser.openFile(name, file);
      await browser.build();
    }
    values = await cachedValues((await browser.download()).bytes);
    await browser.close();
  }, 600_000);
  afterAll(() => site.close());

  test.each(names)("equal the model's for %s", (name) => {
    expect(differences(models.get(name)!, values)).toEqual([]);
  });
});
