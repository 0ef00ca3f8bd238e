// Drives the built page for people without Excel, with mouse and keyboard only.
import { readFileSync } from 'node:fs';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import type { Site } from '../e2e/chromium';

export class BrowserPage {
  private constructor(
    readonly page: Page,
    private readonly problems: string[],
  ) {}

  static async open(site: Site, options: BrowserContextOptions = {}): Promise<BrowserPage> {
    const { page, problems } = await site.newPage({
      viewport: { width: 1400, height: 900 },
      reducedMotion: 'reduce',
      ...options,
    });
    page.setDefaultTimeout(30_000);
    await page.goto(site.url);
    await page.locator('.page-bar button:enabled').waitFor({ state: 'attached' });
    return new BrowserPage(page, problems);
  }

  get wizard(): Locator {
    return this.page.locator('.page-wizard');
  }

  /** The line above the grid. */
  get message(): Locator {
    return this.page.locator('.page-bar [role=status]');
  }

  async openFile(name: string, buffer: Uint8Array): Promise<void> {
    await this.wizard
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: '', buffer: Buffer.from(buffer) });
  }

  /** Goes to the wizard's last step and builds. */
  async build(): Promise<void> {
    await this.wizard.locator('[data-settled=true]').waitFor();
    await this.wizard.getByRole('navigation').getByRole('button').last().click();
    await this.wizard
      .getByRole('button', { name: /^(Build sheet|Buat lembar)$/ })
      .last()
      .click();
    await this.wizard.getByText(/yellow cell|sel kuning/).waitFor({ state: 'attached' });
  }

  /** Through the name box, which takes an address or a name. */
  async select(cell: string): Promise<void> {
    const box = this.page.locator('[data-u-comp=defined-name] input');
    await box.click();
    await box.fill(cell);
    await box.press('Enter');
    await this.page.locator('.page-grid [contenteditable]:focus').waitFor({ state: 'attached' });
  }

  async enter(cell: string, text: string): Promise<void> {
    await this.select(cell);
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  async download(): Promise<{ name: string; bytes: Uint8Array }> {
    const [file] = await Promise.all([
      this.page.waitForEvent('download'),
      this.page.locator('.page-bar button').click(),
    ]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  /** Fails for any uncaught error, missing file or request to the outside. */
  async close(): Promise<void> {
    await this.page.context().close();
    if (this.problems.length > 0) throw new Error(this.problems.join('\n'));
  }
}
