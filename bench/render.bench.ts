// ThreeMonthCalendar beside react-day-picker, in Chromium with React's production build.
import { resolve } from 'node:path';
import { launchChromium } from '../packages/tooling/src/launchChromium';
import { servePage } from '../packages/tooling/src/servePage';
import { formatTime, median, printTable } from './measure';
import type { Library, Operation, Timing } from './render/page';

const WARM_UP = 5;
const ROUNDS = 45;
const TITLES: Record<Operation, string> = {
  mount: 'mount three months',
  mountMonths: 'mount them with no controls or legend',
  page: 'page by a month',
  focus: 'move the focus',
};

const served = await servePage(resolve(import.meta.dirname, 'render/page.tsx'), { mode: 'production' });
const browser = await launchChromium();
try {
  const page = await browser.newPage({ locale: 'en-US', timezoneId: 'America/New_York' });
  await page.goto(served.url);
  const rows = [['Operation', 'Counting', 'Daybook', 'react-day-picker', 'Times faster']];
  for (const operation of Object.keys(TITLES) as Operation[]) {
    const timings: Record<Library, Timing[]> = { daybook: [], peer: [] };
    // The two take turns, so that other load on the machine falls on both.
    for (let round = -WARM_UP; round < ROUNDS; round++) {
      for (const library of ['daybook', 'peer'] as const) {
        const timing = await page.evaluate((asked) => window.sample(...asked), [library, operation] as const);
        if (round >= 0) timings[library].push(timing);
      }
    }
    for (const part of ['script', 'total'] as const) {
      const [ours = 0, theirs = 0] = [timings.daybook, timings.peer].map(
        (all) => median(all.map((timing) => timing[part])) * 1e6,
      );
      const counting = part === 'script' ? 'script' : 'script, style and layout';
      rows.push([
        TITLES[operation],
        counting,
        formatTime(ours),
        formatTime(theirs),
        (theirs / ours).toFixed(1),
      ]);
    }
  }
  printTable(rows);
} finally {
  await browser.close();
  await served.close();
}
