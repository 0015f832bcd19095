// A list of 500 OpenBadges of different shops, in Chromium with React's production build.
import { resolve } from 'node:path';
import { launchChromium } from '../packages/tooling/src/launchChromium';
import { servePage } from '../packages/tooling/src/servePage';
import type { Mounting } from './badges/page';
import { formatTime, median, printTable } from './measure';

const SHOPS = 500;
const PAGE_LOADS = 7;
const LISTS_PER_LOAD = 10;
/** Chromium is busy for a while after it has opened a page. */
const SETTLING_MILLISECONDS = 1000;
const TARGET_MILLISECONDS = 150;

const served = await servePage(resolve(import.meta.dirname, 'badges/page.tsx'), { mode: 'production' });
const browser = await launchChromium();
try {
  const loads: Mounting[][] = [];
  for (let load = 0; load < PAGE_LOADS; load++) {
    const page = await browser.newPage({ locale: 'en-US', timezoneId: 'America/New_York' });
    await page.goto(served.url);
    await page.waitForTimeout(SETTLING_MILLISECONDS);
    const lists: Mounting[] = [];
    for (let list = 0; list < LISTS_PER_LOAD; list++) {
      lists.push(await page.evaluate((count) => window.mountNewShops(count), SHOPS));
    }
    loads.push(lists);
    await page.close();
  }

  const listsNumbered = (first: number, last: number): Mounting[] =>
    loads.flatMap((lists) => lists.slice(first - 1, last));
  const row = (title: string, mountings: Mounting[]): string[] => [
    title,
    formatTime(median(mountings.map(({ script }) => script)) * 1e6),
    formatTime(median(mountings.map(({ total }) => total)) * 1e6),
    String(Math.max(...mountings.map(({ timers }) => timers))),
  ];
  printTable([
    [
      `Mounting ${SHOPS} badges (target: ${TARGET_MILLISECONDS} ms)`,
      'Script',
      'With style and layout',
      'Timers',
    ],
    row('the first list of a page', listsNumbered(1, 1)),
    row('lists 2 to 4, while the browser optimises the code', listsNumbered(2, 4)),
    row('lists 5 to 10', listsNumbered(5, LISTS_PER_LOAD)),
  ]);
} finally {
  await browser.close();
  await served.close();
}
