import { layerCalendars } from '@daybook/core';
import { act, fireEvent, render, renderHook, screen, within } from '@testing-library/react';
import { StrictMode, createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { WorkWeek, useWorkWeek } from '.';
import { team } from './fixtures/team';

const base = { people: team, now: '2026-03-31T13:10Z', timeZone: 'UTC', locale: 'en-GB' };
const show = (props) => render(<WorkWeek {...base} {...props} />, { wrapper: StrictMode });
const cellOf = (name, date) =>
  screen
    .getByRole('rowheader', { name: new RegExp(name) })
    .parentElement.querySelector(`[data-date="${date}"]`);
const spoken = (name, date) => cellOf(name, date).firstChild.textContent.split('2026, ')[1];
const dates = () =>
  screen.getAllByRole('columnheader').flatMap(({ dataset }) => dataset.date?.slice(5) ?? []);
const slots = () =>
  within(screen.getByRole('group', { name: /^Free slots/ }))
    .getAllByRole('button')
    .map(({ textContent }) => textContent);
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));

afterEach(() => vi.useRealTimers());

test('each cell says its hours, holiday, leave and busy time', () => {
  show();
  expect(spoken('Jonas', '2026-03-30')).toBe('07:00–10:30, 11:30–16:00');
  expect(spoken('Jonas', '2026-04-02')).toBe('Not working, Parental leave');
  expect(spoken('Amara', '2026-04-03')).toBe('Not working, Good Friday');
  expect(spoken('Maya', '2026-03-31')).toBe('12:00–20:00, Busy 17:00–18:30');
  expect(spoken('Everyone', '2026-04-03')).toBe('No shared hours');
  expect(cellOf('Amara', '2026-04-03')).toHaveAttribute('data-holiday');
  expect(cellOf('Maya', '2026-04-03')).not.toHaveAttribute('data-holiday');
});

test('shared hours are right in the weeks when only New York has changed its clocks', () => {
  const people = ['Europe/London', 'America/New_York'].map((timeZone) => ({
    name: 'Sam',
    calendar: { timeZone },
  }));
  show({ people, defaultDate: '2026-03-06' });
  expect(spoken('Everyone', '2026-03-06')).toBe('14:00–17:00');
  press('Next week');
  expect(spoken('Everyone', '2026-03-13')).toBe('13:00–17:00');
  press('Today');
  expect(spoken('Everyone', '2026-03-31')).toBe('13:00–16:00');
});

test('slots leave out the past and anybody’s busy time', () => {
  const onSlotSelect = vi.fn();
  show({ onSlotSelect });
  expect(slots()).toEqual(['13:30', '14:30', '15:00', '15:30']);
  press('14:30');
  expect(onSlotSelect).toHaveBeenCalledExactlyOnceWith({
    start: new Date('2026-03-31T14:30Z'),
    end: new Date('2026-03-31T15:00Z'),
    people: team,
  });
  fireEvent.click(cellOf('Amara', '2026-03-30'));
  expect(screen.getByText('No free slots')).toBeVisible();
  expect(screen.getByText('(09:00–17:00 local time)')).toBeVisible();
});

test('slots may cross midnight, and a repeated hour is told apart', () => {
  const people = [{ name: 'Night', calendar: { timeZone: 'Europe/London', week: { sat: ['23:30-02:30'] } } }];
  const props = { people, timeZone: 'Europe/London', slotDuration: '1h', onSlotSelect() {} };
  const { rerender } = show({ ...props, date: '2026-10-24' });
  expect(slots()).toEqual(['23:30']);
  rerender(<WorkWeek {...base} {...props} date="2026-10-25" />);
  expect(
    slots()
      .slice(0, 3)
      .map((text) => text.replace(/^0|\+0$/g, '')),
  ).toEqual(['0:30 GMT+1', '1:30 GMT+1', '1:30 GMT']);
});

test('can show only working days and working hours', () => {
  show();
  expect(dates()).toHaveLength(7);
  press('Working days only');
  expect(dates()).toEqual(['03-30', '03-31', '04-01', '04-02', '04-03']);
  const { result } = renderHook(() =>
    useWorkWeek({ ...base, shownZone: 'UTC', view: 'day', workingHoursOnly: true }),
  );
  expect(result.current.columns).toEqual([
    { date: '2026-03-31', start: new Date('2026-03-31T07:00Z'), end: new Date('2026-03-31T20:00Z') },
  ]);
});

test('controlled settings report changes and wait for the app, and fixed ones have no control', () => {
  const [onDateChange, onViewChange] = [vi.fn(), vi.fn()];
  show({ date: '2026-03-31', view: 'week', onDateChange, onViewChange, workingDaysOnly: false });
  press('Previous week');
  fireEvent.click(screen.getByRole('radio', { name: 'Day' }));
  expect([onDateChange.mock.calls, onViewChange.mock.calls, dates()[0]]).toEqual([
    [['2026-03-24']],
    [['day']],
    '03-30',
  ]);
  expect(screen.queryByRole('button', { name: 'Working days only' })).toBeNull();
});

test('a company holiday that a person’s own week overrules is not named', () => {
  const layers = { company: team[0].calendar, person: { week: { fri: ['10:00-12:00'] } } };
  const people = [false, true].map((inheritDates) => ({
    name: inheritDates ? 'Off' : 'Works',
    calendar: layerCalendars(layers, { inheritDates }),
  }));
  show({ people });
  expect([spoken('Works', '2026-04-03'), spoken('Off', '2026-04-03')]).toEqual([
    '09:00–11:00',
    'Not working, Good Friday',
  ]);
});

test('a holiday across the world is named on the day that it takes', () => {
  const calendar = { timeZone: 'Australia/Sydney', holidays: [{ name: 'Good Friday', on: '2026-04-03' }] };
  show({ people: [{ name: 'Isla', calendar }], timeZone: 'America/New_York' });
  expect(spoken('Isla', '2026-04-01')).toBe('00:00–02:00, 18:00–24:00');
  expect(spoken('Isla', '2026-04-02')).toBe('00:00–02:00, Good Friday');
  expect(spoken('Isla', '2026-04-03')).toBe('Not working, Good Friday');
});

test('a holiday that has moved off a weekend is called observed', async () => {
  const people = [{ name: 'Amara', calendar: { timeZone: 'Europe/London', regions: ['GB-ENG'] } }];
  show({ people, now: '2026-12-28T09:00Z' });
  await screen.findByRole('gridcell', { name: /28 December 2026, Not working, Boxing Day \(observed\)$/ });
});

test('the title names the months, also where a medium date is all numbers', () => {
  show({ locale: 'de' });
  expect(screen.getByRole('heading')).toHaveTextContent('30. März – 5. Apr. 2026');
});

test('regions load, and one bad calendar leaves the other rows alone', async () => {
  const people = [
    { name: 'Munich', calendar: { timeZone: 'Europe/Berlin', regions: ['DE-BY'] } },
    { name: 'Nowhere', calendar: { timeZone: 'UTC', regions: ['QQ'] } },
  ];
  show({ people, locale: 'fr' });
  expect(
    await screen.findByRole('gridcell', { name: /^Munich.*Vendredi saint/i }, { timeout: 30_000 }),
  ).toBeVisible();
  // The error comes from a chunk of its own, which may load after Munich's.
  expect(await screen.findByRole('alert', {}, { timeout: 30_000 })).toHaveTextContent('QQ');
  expect(screen.queryByRole('rowheader', { name: /Everyone/ })).toBeNull();
});

test.each([
  { people: 'Ana' },
  { defaultDate: '2026-02-30' },
  { shownZone: 'Mars' },
  { slotDuration: 0, onSlotSelect() {} },
])('shows the error of %j in place', (props) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  show(props);
  expect(screen.getByRole('alert')).toHaveTextContent(/Use|Pass|Write|Did you mean/);
  vi.restoreAllMocks();
});

test('follows the clock into a new week', () => {
  vi.useFakeTimers({ now: new Date('2026-04-05T23:59Z') });
  const ref = createRef();
  show({ now: undefined, ref, className: 'mine' });
  expect(dates()[0]).toBe('03-30');
  act(() => vi.advanceTimersByTime(60_000));
  expect(screen.getByRole('columnheader', { current: 'date' })).toHaveAttribute('data-date', '2026-04-06');
  expect(ref.current).toHaveClass('mine');
});

test('hydrates days after it was rendered', () => {
  const element = <WorkWeek people={team} defaultDate="2026-03-31" locale="en-GB" />;
  vi.useFakeTimers({ now: new Date('2026-03-30T12:00Z') });
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(element);
  expect(spoken('Amara', '2026-03-30')).toBe('09:00–17:00');
  vi.setSystemTime(new Date('2026-04-02T11:00Z'));
  const onRecoverableError = vi.fn();
  render(element, { container, hydrate: true, onRecoverableError });
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(container.querySelector('.daybook-work-week-now')).not.toBeNull();
});

test('an instant as the date is read in the zone shown', () => {
  show({ defaultDate: new Date('2026-03-31T12:00Z'), defaultView: 'day', shownZone: 'Pacific/Kiritimati' });
  expect(dates()).toEqual(['04-01']);
});

test('moving the focus renders only the rows that it leaves and enters', () => {
  const people = Array.from({ length: 8 }, (_, i) => ({ name: `P${i}`, calendar: { timeZone: 'UTC' } }));
  const renderPerson = vi.fn(({ name }) => name);
  show({ people, renderPerson });
  fireEvent.click(cellOf('P3', '2026-03-31'));
  renderPerson.mockClear();
  fireEvent.keyDown(cellOf('P3', '2026-03-31'), { key: 'ArrowDown' });
  expect(new Set(renderPerson.mock.calls.map(([{ name }]) => name))).toEqual(new Set(['P3', 'P4']));
});
