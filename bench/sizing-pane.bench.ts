// How long "Size it for me" keeps the pane from answering, in Chromium, from the click until the result is shown.
import { createRequire } from 'node:module';
import { holdTo } from './measure';

// The tests' helpers are not strictly typed, so they are loaded where the type check does not follow.
const load = createRequire(__filename);
const { openSite } = load('../test/e2e/chromium');
const { Pane } = load('../test/taskpane/pane');

const RUNS = 3;

/** Runs in the page. Each gap between two timer ticks is time in which the pane could not have answered. */
const WATCH = `new Promise((resolve) => {
  const start = performance.now();
  let [last, longest] = [start, 0];
  const timer = setInterval(() => {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
    if (!document.querySelector('[data-sizing=sized]')) return;
    clearInterval(timer);
    resolve({ longest, total: now - start });
  }, 4);
  [...document.querySelectorAll('button')].find((button) => button.textContent === 'Size it for me').click();
})`;

async function measure(): Promise<void> {
  const site = await openSite();
  try {
    const runs: { longest: number; total: number }[] = [];
    for (let run = 0; run < RUNS; run++) {
      const pane = await Pane.open(site);
      await pane.start('car');
      runs.push(await pane.page.evaluate(WATCH));
      await pane.close();
    }
    const { longest, total } = runs.sort((a, b) => a.longest - b.longest)[RUNS >> 1];
    holdTo(`longest pause during a search of ${(total / 1000).toFixed(1)} s`, longest, 100, 'ms');
  } finally {
    await site.close();
  }
}

void measure();
