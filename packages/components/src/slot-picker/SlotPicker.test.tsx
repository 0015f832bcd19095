import { createCalendar, intersect } from '@daybook/core';
import { loadHolidays } from '@daybook/holidays';
import { fireEvent, render, screen, within } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import de from '../catalogues/de';
import {
  busyAt,
  chooseZone,
  day,
  freeDays,
  picker,
  press,
  show,
  shownDate,
  shownMonth,
  slot,
  submitted,
  times,
} from './testing/renderPicker';
import { nightDesk, practice } from './testing/schedules';

afterEach(() => {
  vi.restoreAllMocks();
});

describe('the times', () => {
  it('count from the opening, and leave out the notice and what is busy', () => {
    show({
      duration: '30m',
      now: '2026-12-21T09:17',
      notice: '1h',
      busy: busyAt('2026-12-21T14:15', '2026-12-21T16:00'),
    });
    expect(times()).toEqual(['10:30', '11:00', '11:30', '16:00', '16:30']);
  });

  it.each([
    [{ step: '90m' }, ['09:00', '10:30', '14:00', '15:30']],
    [{ align: 'range', now: '2026-12-21T10:16:20' }, ['10:17', '14:00', '15:00', '16:00']],
    [{ align: 'clock', step: '2h' }, ['10:00', '14:00', '16:00']],
    [
      { buffer: { after: '15m' }, busy: busyAt('2026-12-21T11:00', '2026-12-21T15:00') },
      ['09:00', '15:00', '16:00'],
    ],
    [{ now: '2026-12-21T15:00' }, ['15:00', '16:00']],
    [{ now: '2026-12-21T15:00:01' }, ['16:00']],
    [{ notice: '1d', now: '2026-12-21T14:30' }, ['15:00', '16:00']],
  ] as const)('follow %j', (props, expected) => {
    show(props);
    expect(times()).toEqual(expected);
  });

  it('say how many places are left', () => {
    const busy = [
      ...busyAt('2026-12-21T14:00', '2026-12-21T15:30'),
      ...busyAt('2026-12-21T14:30', '2026-12-21T15:00'),
    ];
    show({ now: '2026-12-21T12:00', capacity: 2, busy });
    expect(times()).toEqual(['15:00 1 place left', '16:00 2 places left']);
  });

  it('are reported as plain slots, and submitted as instants', () => {
    const { onChange } = show();
    fireEvent.click(day('2026-12-22'));
    expect(onChange).not.toHaveBeenCalled();
    press('10:00');
    expect(onChange.mock.calls).toEqual([[slot('2026-12-22T09:00Z', '2026-12-22T10:00Z')]]);
    expect(screen.getByRole('button', { pressed: true })).toHaveTextContent('10:00');
    expect(screen.getByRole('status')).toHaveTextContent('Tue, Dec 22, 10:00–11:00');
    expect(submitted()).toBe('2026-12-22T09:00:00.000Z');
  });

  it('tell both 01:30s of a clock change apart', () => {
    const { onChange } = show({
      calendar: nightDesk,
      timeZone: 'America/New_York',
      duration: '30m',
      now: '2026-11-01T00:10',
    });
    expect(times().slice(0, 6)).toEqual([
      '00:30',
      '01:00 EDT',
      '01:30 EDT',
      '01:00 EST',
      '01:30 EST',
      '02:00',
    ]);
    press('01:30 EDT');
    expect(screen.getByRole('status')).toHaveTextContent('01:30 EDT – 01:00 EST');
    press('01:30 EST');
    expect(onChange.mock.calls.map(([{ start }]) => start.toISOString())).toEqual([
      '2026-11-01T05:30:00.000Z',
      '2026-11-01T06:30:00.000Z',
    ]);
  });

  it('are told apart where only the viewer’s clock goes back, by half an hour too', () => {
    const calendar = { timeZone: 'UTC', week: { sat: ['14:00-16:00'] } };
    show({ calendar, timeZone: 'Australia/Lord_Howe', duration: '30m', now: '2026-04-04T00:00Z' });
    expect(times()).toEqual(['01:00', '01:30 GMT+11', '01:30 GMT+10:30', '02:00']);
  });

  it('include one that runs over the end of the month', () => {
    show({
      calendar: { timeZone: 'Europe/Berlin', week: { thu: ['22:30-01:30'] } },
      now: '2026-12-31T12:00',
    });
    expect(times()).toEqual(['22:30', '23:30']);
    press('Next month');
    expect([shownDate(), times()]).toEqual(['2027-01-01', ['00:30']]);
  });

  it('come from a combined calendar', () => {
    show({
      calendar: intersect([createCalendar(practice), createCalendar({ timeZone: 'America/New_York' })]),
    });
    expect(times()).toEqual(['15:00', '16:00']);
  });

  it('can be drawn by the app', () => {
    show({
      now: '2026-12-21T16:00',
      renderSlot: ({ label }) => `${label} €40`,
      renderDay: ({ slots }) => `${slots.length}×`,
    });
    expect(times()).toEqual(['16:00 €40']);
    expect(day('2026-12-22')).toHaveTextContent(/6×$/);
  });
});

describe('the month', () => {
  it('marks the days with times, and says why another has none', () => {
    show({ maxPerDay: 1, busy: busyAt('2026-12-23T09:00', '2026-12-23T10:00') });
    expect(freeDays()).toEqual([21, 22, 24, 28, 29, 30, 31]);
    expect(day('2026-12-22')).toHaveAccessibleName('Tuesday, December 22, 2026, 6 free times');
    expect(day('2026-12-25')).toHaveAccessibleName('Friday, December 25, 2026, Christmas, No free times');
    fireEvent.click(day('2026-12-25'));
    expect(shownDate()).toBe('2026-12-21');
    expect(screen.getByRole('button', { name: 'Previous month' })).toHaveAttribute('aria-disabled', 'true');
  });

  it('names a whole day of time off, and not an observance on a weekend', () => {
    show({
      calendar: {
        ...practice,
        holidays: [{ name: 'Founding Day', on: '12-27', closes: 'none' }],
        timeOff: [{ name: 'Leave', start: '2026-12-22', end: '2026-12-24' }],
      },
    });
    expect(day('2026-12-22')).toHaveAccessibleName('Tuesday, December 22, 2026, Leave, No free times');
    expect(day('2026-12-27')).toHaveAccessibleName('Sunday, December 27, 2026, No free times');
  });

  it.each([
    ['2026-12-22', { now: '2026-12-21T16:01' }],
    ['2027-01-04', { now: '2026-12-31T16:01' }],
    ['2027-01-04', { notice: '2w' }],
    ['2027-02-03', { min: '2027-02-03' }],
    ['2027-06-01', { busy: busyAt('2026-12-01', '2027-06-01') }],
    ['2027-03-10', { defaultValue: '2027-03-10T10:00' }],
    ['2027-02-01', { defaultMonth: '2027-02' }],
  ])('opens on %s with %j', (date, props) => {
    show(props);
    expect(shownDate()).toBe(date);
  });

  it.each([{ max: '2026-12-23' }, { daysAhead: 2 }])('ends with %j', (props) => {
    show(props);
    expect(freeDays()).toEqual([21, 22, 23]);
    expect(screen.getByRole('button', { name: 'Next month' })).toHaveAttribute('aria-disabled', 'true');
  });

  it('says that it has no time, and leads to the next', () => {
    show({ busy: busyAt('2027-01-01', '2027-03-09T15:00') });
    press('Next month');
    expect(screen.getByText('No free times in January 2027')).toBeVisible();
    press('Go to Tue, Mar 9');
    expect([shownDate(), times()]).toEqual(['2027-03-09', ['15:00', '16:00']]);
    expect(screen.getByRole('button', { name: '15:00' })).toHaveFocus();
  });

  it.each([{ calendar: { timeZone: 'Europe/Berlin', week: {} } }, { duration: '4h' }, { max: '2026-01-01' }])(
    'stays on today’s, and offers nothing, with %j',
    (props) => {
      show(props);
      expect(screen.getByText('No free times in December 2026')).toBeVisible();
      expect(screen.queryByRole('button', { name: /^Go to/ })).toBeNull();
    },
  );

  it('notes a year that is not announced, and ends with the holiday data', () => {
    const holidaySets = [{ code: 'ISLE', rules: [], confirmedThrough: 2026, lastYear: 2027 }];
    show({ calendar: { ...practice, regions: ['ISLE'] }, holidaySets, defaultMonth: '2030-01' });
    expect([shownMonth(), freeDays().at(-1)]).toEqual(['December 2027', 31]);
    expect(screen.getByText('Holidays for 2027 are not yet announced and may change')).toBeVisible();
  });

  it('opens anew for another calendar', () => {
    const { update } = show({
      calendar: { ...practice, timeOff: [{ start: '2026-12-01', end: '2027-03-01' }] },
    });
    expect(shownDate()).toBe('2027-03-01');
    update({ calendar: practice });
    expect(shownDate()).toBe('2026-12-21');
  });
});

describe('the viewer', () => {
  it('sees dates and times in their own zone', () => {
    show({ timeZone: 'Pacific/Auckland' });
    expect(times()).toEqual(['21:00', '22:00', '23:00']);
    fireEvent.click(day('2026-12-25'));
    expect(times()).toEqual(['02:00', '03:00', '04:00']);
  });

  it('changes the zone, and keeps the chosen instant', () => {
    const onTimeZoneChange = vi.fn();
    const { onChange } = show({ onTimeZoneChange });
    fireEvent.click(day('2026-12-31'));
    press('16:00');
    chooseZone('Tokyo');
    expect(onTimeZoneChange.mock.calls).toEqual([['Asia/Tokyo']]);
    expect(shownDate()).toBe('2027-01-01');
    expect(screen.getByRole('button', { pressed: true })).toHaveTextContent('00:00');
    expect([submitted(), onChange.mock.calls.length]).toEqual(['2026-12-31T15:00:00.000Z', 1]);
  });

  it('gets the zone that the app sets afterwards, and cannot change a locked one', () => {
    const { update } = show();
    chooseZone('Tokyo');
    update({ timeZone: 'Europe/London', lockTimeZone: true });
    expect(times()[0]).toBe('08:00');
    expect(screen.queryByRole('combobox')).toBeNull();
    expect(screen.getByText('Europe/London')).toBeVisible();
  });

  it('is brought back to the app’s zone by a lock', () => {
    const { update } = show();
    chooseZone('Tokyo');
    update({ lockTimeZone: true });
    expect(times()[0]).toBe('09:00');
    expect(screen.getByText('Europe/Berlin')).toBeVisible();
  });

  it('switches to a 12-hour clock', () => {
    show();
    fireEvent.click(screen.getByRole('radio', { name: '12h' }));
    expect(times().at(-1)).toBe('4:00 PM');
  });

  it('reads it in their language', () => {
    show({ locale: 'de', messages: de, label: 'Termin' });
    expect(within(screen.getByRole('group', { name: 'Termin' })).getByRole('toolbar')).toHaveAccessibleName(
      'Termine am Montag, 21. Dezember 2026',
    );
  });
});

describe('on a server', () => {
  it('is complete with `now` and `holidaySets`, in the calendar’s zone, and hydrates', async () => {
    const calendar = { ...practice, regions: ['DE-BY'] };
    const element = picker({
      calendar,
      holidaySets: [await loadHolidays('DE-BY')],
      now: '2027-01-06T08:00',
      timeZone: undefined,
    });
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(element);
    expect([shownDate(), times()[0]]).toEqual(['2027-01-07', '09:00']);

    const onRecoverableError = vi.fn();
    render(element, { container, hydrate: true, onRecoverableError });
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(document.querySelector('[data-start="2027-01-07T08:00:00.000Z"]')).not.toBeNull();
  });

  it('offers no time without `now`', () => {
    expect(renderToString(picker({ now: undefined }))).not.toMatch(/data-start|data-date/);
  });

  it.each([
    [{ calendar: { timeZone: 'Europe/Berlim' } }, 'Europe/Berlim'],
    [{ duration: 'long' }, 'long'],
    [{ duration: undefined }, 'as duration'],
    [{ duration: 30 }, 'as duration for minutes'],
    [{ notice: 60 }, 'as notice for minutes'],
    [{ buffer: { after: 15 } }, 'as buffer.after for minutes'],
    [{ busy: { data: [] } }, 'as busy'],
    [{ busy: [{ from: '2026-12-21T10:00', to: '2026-12-21T11:00' }] }, 'each item of busy'],
    [
      {
        calendar: { ...practice, regions: ['ISLE'] },
        holidaySets: [{ code: 'ISLE', rules: [], lastYear: 2025 }],
      },
      '2026 is out of range',
    ],
    [{ notice: '-1h' }, 'notice'],
    [{ capacity: 0 }, 'capacity'],
    [{ daysAhead: 1.5 }, 'daysAhead'],
    [{ value: '2026-02-30T10:00' }, '2026-02-30'],
    [{ busy: busyAt('noon', '2026-12-22') }, 'noon'],
  ])('shows the error of %j in place, as the browser does', (props, named) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(renderToString(picker(props))).toContain(named);
    show(props);
    expect(screen.getByRole('alert')).toHaveTextContent(named);
  });
});
