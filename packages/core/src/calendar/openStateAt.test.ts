import { expect, test } from 'vitest';
import { createCalendar, intersect, layerCalendars, union } from '../index';
import { openStateAt } from './openStateAt';

const HOUR = 3_600_000;
const everyDay = (hours) =>
  Object.fromEntries(['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'].map((day) => [day, hours]));

const office = createCalendar({
  timeZone: 'Europe/Berlin',
  holidays: [{ name: 'Break', on: '12-24', days: 10 }],
  timeOff: [{ start: '2026-11-03T11:15', end: '2026-11-04T10:00' }],
});
const nights = createCalendar({
  timeZone: 'America/New_York',
  week: { sat: ['22:00-06:00'], sun: ['06:00-09:00'], tue: ['00:00-24:00'] },
});
const withLastYear = createCalendar(
  { timeZone: 'Asia/Tokyo', regions: ['ISLE'], week: { mon: ['09:00-17:00'] } },
  { holidaySets: [{ code: 'ISLE', rules: [], lastYear: 2026 }] },
);

test.each(
  Object.entries({
    office,
    nights,
    withLastYear,
    always: createCalendar({ timeZone: 'UTC', week: everyDay(['00:00-24:00']), holidays: ['12-25'] }),
    union: union([office, nights]),
    intersection: intersect([office, nights]),
    layers: layerCalendars({ company: office, person: { week: everyDay(['15:00-01:00']) } }),
  }),
)('gives the answers of the index for %s, over clock changes and New Year', (_, calendar) => {
  const times = [];
  for (let time = Date.UTC(2026, 9, 23); time < Date.UTC(2026, 11, 31, 14); time += HOUR)
    times.push(time - 1, time);
  const fromIndex = (time) => {
    const isOpen = calendar.isWorkingTime(time);
    return { isOpen, until: isOpen ? calendar.nextClosing(time) : calendar.nextOpening(time) };
  };
  expect(times.map((time) => openStateAt(calendar, time))).toEqual(times.map(fromIndex));
});

test('throws beyond the holiday data', () => {
  expect(() => openStateAt(withLastYear, Date.UTC(2027, 0, 4))).toThrow(/out of range/);
});

test('a caller that changes the date it was given does not change the next answer', () => {
  const office = createCalendar({ timeZone: 'UTC' });
  const monday = Date.UTC(2026, 11, 21, 10);
  openStateAt(office, monday).until.setTime(0);
  expect(openStateAt(office, monday).until).toEqual(new Date('2026-12-21T17:00Z'));
});
