import { createCalendar, union } from '@daybook/core';
import { loadHolidays } from '@daybook/holidays';
import { act, render, screen } from '@testing-library/react';
import { StrictMode, createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import de from '../catalogues/de';
import { alwaysOpen, bar, bavarianOffice, neverOpen, shop } from '../opening-hours/testing/schedules';
import { OpenBadge, type OpenBadgeProps } from './OpenBadge';

const badge = (props: Partial<OpenBadgeProps>) => (
  <OpenBadge calendar={shop} locale="en-US" hourCycle="h23" timeZone="Europe/Berlin" {...props} />
);

const barWithChristmas = { ...bar, holidays: [{ name: 'Christmas', on: '12-25' }] };

function show(props: Partial<OpenBadgeProps>) {
  const { container } = render(badge(props), { wrapper: StrictMode });
  return () => container.firstElementChild as HTMLElement;
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('OpenBadge', () => {
  it.each([
    ['Open until 17:00', 'open', shop, '2026-12-21T16:29'],
    ['Open until 17:00, closing soon', 'closing-soon', shop, '2026-12-21T16:30'],
    ['Closed, opens tomorrow 9:00', 'closed', shop, '2026-12-21T17:00'],
    ['Closed, opens at 14:00', 'closed', shop, '2026-12-18T13:00'],
    ['Open until 13:00', 'open', shop, '2026-12-24T10:00'],
    ['Closed for Christmas, opens Monday 9:00', 'closed', shop, '2026-12-25T11:30'],
    ['Closed for Stocktaking, opens Wednesday 9:00', 'closed', shop, '2027-01-08T10:00'],
    ['Open until 24:00', 'open', bar, '2026-12-17T23:00'],
    ['Open until tomorrow 4:00', 'open', bar, '2026-12-18T23:00'],
    ['Closed for Christmas, opens at 20:00', 'closed', barWithChristmas, '2026-12-26T02:00'],
    ['Closed, opens at 20:00', 'closed', barWithChristmas, '2026-12-26T04:00'],
    ['Open 24 hours', 'open', alwaysOpen, '2026-12-21T23:50'],
    ['Closed', 'closed', neverOpen, '2026-12-21T11:30'],
    ['Open until 24:00', 'open', union([createCalendar(shop), createCalendar(bar)]), '2026-12-17T18:00'],
  ])('says "%s" (case %#)', (text, state, calendar, now) => {
    const element = show({ calendar, now })();
    expect([element.textContent, element.dataset.state]).toEqual([text, state]);
  });

  it.each([
    ['Open until 17:00', shop, '2026-12-31T12:00'],
    ['Closed', shop, '2026-12-31T18:00'],
    ['Open 24 hours', alwaysOpen, '2026-06-01T12:00'],
  ])('says "%s" in the last year of its holiday data', (text, hours, now) => {
    const holidaySets = [{ code: 'ISLE', rules: [], lastYear: 2026 }];
    expect(show({ calendar: { ...hours, regions: ['ISLE'] }, holidaySets, now })().textContent).toBe(text);
  });

  it('takes its own time for closing soon, or none', () => {
    expect(show({ now: '2026-12-21T15:00', closingSoonWithin: '2h' })()).toHaveTextContent('closing soon');
    expect(show({ now: '2026-12-21T16:59', closingSoonWithin: 0 })().textContent).toBe('Open until 17:00');
  });

  it('follows the clock', () => {
    vi.useFakeTimers({ now: new Date('2026-12-21T16:29+01:00') });
    const element = show({});
    const after = (minutes: number) => {
      act(() => vi.advanceTimersByTime(minutes * 60_000));
      return element().textContent;
    };
    expect([after(0), after(1), after(30), after(7 * 60), after(9 * 60)]).toEqual([
      'Open until 17:00',
      'Open until 17:00, closing soon',
      'Closed, opens tomorrow 9:00',
      'Closed, opens at 9:00',
      'Open until 17:00',
    ]);
  });

  it.each([
    [
      'time off follows time off',
      {
        ...neverOpen,
        week: { mon: ['09:00-17:00'] },
        timeOff: [
          { name: 'Lunch', start: '2026-12-21T12:00', end: '2026-12-21T13:00' },
          { name: 'Training', start: '2026-12-21T13:00', end: '2026-12-21T17:00' },
        ],
      },
      ['2026-12-21T12:30', '2026-12-21T13:00', '2026-12-21T17:00'],
      ['Closed for Lunch', 'Closed for Training', 'Closed'],
    ],
    [
      'a night shift that a holiday cancels would have ended',
      { ...neverOpen, week: { mon: ['20:00-04:00'] }, holidays: [{ name: 'Feast', on: '12-21' }] },
      ['2026-12-22T03:00', '2026-12-22T04:00'],
      ['Closed for Feast', 'Closed'],
    ],
  ])('changes its reason while it stays closed, when %s', (_, calendar, times, reasons) => {
    const instants = times.map((time) => Date.parse(`${time}+01:00`));
    vi.useFakeTimers({ now: instants[0] });
    const element = show({ calendar: { ...calendar, timeZone: 'Europe/Berlin' } });
    const seen = instants.map((instant) => {
      act(() => vi.advanceTimersByTime(instant - Date.now()));
      return element().textContent.split(',')[0];
    });
    expect(seen).toEqual(reasons);
  });

  it('shares one timer in a list, and renders only the badge that changes', () => {
    vi.useFakeTimers({ now: new Date('2026-12-21T11:59+01:00') });
    const renderText = vi.fn(({ text }) => text);
    const shops = [12, 14, 15, 16].map((hour) => ({ ...neverOpen, week: { mon: [`09:00-${hour}:00`] } }));
    const { unmount } = render(
      shops.map((calendar, index) => <p key={index}>{badge({ calendar, renderText })}</p>),
    );
    expect(vi.getTimerCount()).toBe(1);
    renderText.mockClear();
    act(() => vi.advanceTimersByTime(60_000));
    expect(renderText.mock.calls.map(([{ state }]) => state)).toEqual(['closed']);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('has the viewer’s time as its tooltip, where that differs', () => {
    const now = '2026-12-21T11:30';
    expect(show({ now, timeZone: 'America/New_York' })()).toHaveAttribute('title', 'That is 11:00 your time');
    expect(show({ now })()).not.toHaveAttribute('title');
  });

  it('speaks the language of its messages, and forwards its ref', () => {
    const ref = createRef<HTMLSpanElement>();
    render(<OpenBadge ref={ref} calendar={shop} now="2026-12-21T16:45" locale="de" messages={de} />);
    expect(ref.current).toHaveTextContent('Geöffnet bis 17:00, schließt bald');
  });

  it('claims nothing until a region has loaded, and calls an observed day observed', async () => {
    const element = show({
      calendar: { timeZone: 'Europe/London', regions: ['GB-ENG'] },
      now: '2026-12-28T12:00',
    });
    expect(element().textContent).toBe('Loading…');
    await screen.findByText('Closed for Boxing Day (observed), opens tomorrow 9:00', {}, { timeout: 30_000 });
  });

  it('is complete on a server with `now` and `holidaySets`, and claims nothing there without `now`', async () => {
    const holidaySets = [await loadHolidays('DE-BY')];
    expect(
      renderToString(badge({ calendar: bavarianOffice, now: '2027-01-06T12:00', holidaySets })),
    ).toContain('Closed for Epiphany');
    expect(renderToString(badge({}))).not.toMatch(/Open |Closed/);
  });

  it.each([
    [{ calendar: { timeZone: 'Europe/Berlim' } }, 'Europe/Berlim'],
    [{ now: 'soon' }, 'soon'],
    [{ closingSoonWithin: -1 }, 'closingSoonWithin'],
  ])('shows the error of %j in place', (props, named) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(renderToString(badge(props))).toContain(named);
    show(props);
    expect(screen.getByRole('alert')).toHaveTextContent(named);
  });
});
