// Runs in Chromium: the same three months with the same marks, by Daybook and by react-day-picker.
import { type Definition, createCalendar } from 'daybook';
import { ThreeMonthCalendar } from 'daybook/components';
import 'daybook/styles.css';
import type { ReactElement } from 'react';
import { DayPicker } from 'react-day-picker';
import 'react-day-picker/style.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export type Library = 'daybook' | 'peer';
export type Operation = 'mount' | 'mountMonths' | 'page' | 'focus';
/** Milliseconds for one operation: of script alone, and with the style and layout that it causes. */
export type Timing = { script: number; total: number };

const definition: Definition = {
  timeZone: 'America/New_York',
  holidays: [
    ...['01-01', '06-19', '07-04', '11-11', '12-25'].map((on) => ({ name: 'Holiday', on })),
    { name: 'Christmas Eve', on: '12-24', closes: 'half' },
  ],
  overrides: { '*-12-12': ['10:00-14:00'] },
};

// The peer is handed its marks ready made, which Daybook has to work out.
const holidays = createCalendar(definition).holidays('2026-01-01', '2028-12-31');
const datesOf = (closes: string): Date[] =>
  holidays.filter((holiday) => holiday.closes === closes).map(({ date }) => new Date(`${date}T00:00`));
const modifiers = {
  off: { dayOfWeek: [0, 6] },
  holiday: datesOf('all-day'),
  half: datesOf('half'),
  special: [2026, 2027, 2028].map((year) => new Date(year, 11, 12)),
};
const classNames = { off: 'off', holiday: 'holiday', half: 'half', special: 'special' };

interface Subject {
  /** With the library's default controls. */
  element: ReactElement;
  /** With no controls and no legend, so that both libraries draw the same things. */
  months: ReactElement;
  next: string;
  day: string;
}

const daybookProps = { calendar: definition, defaultMonth: '2026-12', today: '2026-12-21' };
const peerProps = {
  mode: 'single',
  numberOfMonths: 3,
  defaultMonth: new Date(2026, 10),
  today: new Date(2026, 11, 21),
  modifiers,
  modifiersClassNames: classNames,
} as const;

const libraries: Record<Library, Subject> = {
  daybook: {
    element: <ThreeMonthCalendar {...daybookProps} />,
    months: <ThreeMonthCalendar {...daybookProps} toolbar={false} legend={false} />,
    next: '[aria-label="Next month"]',
    day: '[data-date="2026-11-02"]',
  },
  peer: {
    element: <DayPicker {...peerProps} />,
    months: <DayPicker {...peerProps} hideNavigation />,
    next: '.rdp-button_next',
    day: '[data-day="2026-11-02"] button',
  },
};

async function time(action: () => void): Promise<Timing> {
  const start = performance.now();
  flushSync(action);
  // What an effect sets off is rendered in a microtask.
  await Promise.resolve();
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  return { script, total: performance.now() - start };
}

/** The mean of twelve operations in a row, since the browser's clock is coarse. */
async function sample(library: Library, operation: Operation): Promise<Timing> {
  const { element, months, next, day } = libraries[library];
  const container = document.getElementById('root')!;
  const root = createRoot(container);
  const find = (selector: string): HTMLElement => container.querySelector<HTMLElement>(selector)!;
  const actions = {
    mount: () => root.render(element),
    mountMonths: () => root.render(months),
    page: () => find(next).click(),
    focus: () =>
      document.activeElement!.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }),
      ),
  };
  const focusedDay = (): string => document.activeElement!.ariaLabel ?? document.activeElement!.textContent;
  const seen = (): string => container.textContent + focusedDay();

  await time(actions.mount);
  if (operation === 'focus') await time(() => find(day).focus());
  const mean = { script: 0, total: 0 };
  for (let run = 0; run < 12; run++) {
    if (operation === 'mount' || operation === 'mountMonths') await time(() => root.render(null));
    const before = seen();
    const { script, total } = await time(actions[operation]);
    if (seen() === before) throw new Error(`${library} did nothing on ${operation}.`);
    mean.script += script / 12;
    mean.total += total / 12;
  }
  root.unmount();
  return mean;
}

declare global {
  interface Window {
    sample: typeof sample;
  }
}
window.sample = sample;
