import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** What axe-core objects to, and what sticks out sideways. */
export async function faults(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    // Colors in mid-transition have any contrast.
    const transitions = document.getAnimations().filter((animation) => animation instanceof CSSTransition);
    await Promise.allSettled(transitions.map(({ finished }) => finished));
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
      resultTypes: ['violations'],
    });
    const tooWide = [...document.querySelectorAll('main *')].filter(
      (element) => !element.closest('svg, table') && element.getBoundingClientRect().right > innerWidth + 0.5,
    );
    return [
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      ),
      ...tooWide.map((element) => `too wide: ${element.outerHTML.slice(0, 200)}`),
    ];
  });
}
