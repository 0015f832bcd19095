import { render } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { ThreeMonthCalendar } from '../three-month-calendar';
import { shop } from '../three-month-calendar/testing/shop';

const cell = (date) => document.querySelector(`[data-date="${date}"]`);
const show = (props = {}) =>
  render(
    <ThreeMonthCalendar calendar={shop} today="2026-12-21" months={1} style={{ width: 320 }} {...props} />,
  );
const dayHeights = () => [
  ...new Set([...document.querySelectorAll('[data-date]')].map((day) => day.offsetHeight)),
];
const forceColours = (value) =>
  cdp().send('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value }] });

afterEach(() => forceColours('none'));

test.each(['none', 'active'])('with forced colours %s, all days have the size that is set', async (value) => {
  await forceColours(value);
  show({ style: { width: 320, '--daybook-day-size': '30px' } });
  expect(matchMedia(`(forced-colors: ${value})`).matches).toBe(true);
  expect(dayHeights()).toEqual([30]);
});

test.each([
  ['.daybook-day { height: 26px }', 26],
  ['.daybook-day { padding: 4px }', 38],
  ['.daybook-day[data-today] { border-width: 3px }', 38],
  [".daybook-day::after { content: '€9'; display: block; font-size: 10px }", 38],
])("with the app's %s, all days are %i px high", (css, height) => {
  render(<style>{css}</style>);
  show();
  expect(dayHeights()).toEqual([height]);
});

test('a day whose text wraps grows by no more than its lines need', () => {
  show({ formats: { day: (date) => `Day no.${date.slice(8)}` } });
  expect(dayHeights()).toHaveLength(1);
  expect(dayHeights()[0]).toBeGreaterThan(38);
  expect(dayHeights()[0]).toBeLessThan(46);
});

test("a holiday's tooltip shows at the edges of its cell too", () => {
  show({ formats: { day: { day: '2-digit' } } });
  const { left, top, right, bottom } = cell('2026-12-25').getBoundingClientRect();
  const titles = [
    document.elementFromPoint(left + 5, top + 5).title,
    document.elementFromPoint(right - 5, bottom - 5).title,
  ];
  expect(titles).toEqual(['Christmas Day', 'Christmas Day']);
});

test('the first focus in a month moves nothing', async () => {
  const { container } = show({ selectionMode: 'none', details: false });
  const boxes = () =>
    [...container.querySelectorAll('table, [data-date], ul')].map((part) =>
      part.getBoundingClientRect().toJSON(),
    );
  const before = boxes();
  await userEvent.click(cell('2026-12-09'));
  expect(cell('2026-12-09')).toHaveFocus();
  expect(boxes()).toEqual(before);
});
