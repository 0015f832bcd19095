'use client';
import type { DateInput, IsoDate } from '@daybook/core';
import {
  type DayNumber,
  FIRST_DAY,
  LAST_DAY,
  addMonths,
  dateParts,
  formatDay,
  readDate,
  refuse,
} from '@daybook/core/internal';
import { type DateReader, readLimits } from '../foundation/dateProps';
import { useControllable } from '../foundation/state/useControllable';
import { useEvent } from '../foundation/useEvent';

const MOST_MONTHS = 120;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

/** Months are counted from January 1970, as days are. */
function monthOf(day: DayNumber): number {
  const [year, month] = dateParts(day);
  return (year - 1970) * 12 + month - 1;
}

const firstDayOf = (month: number): DayNumber => addMonths(0, month);

const monthText = (month: number): string => formatDay(firstDayOf(month)).slice(0, 'YYYY-MM'.length);

export interface VisibleMonthsOptions {
  /** How many months to show. One by default. */
  months?: number;
  /** The month in the middle, as `YYYY-MM` or as any date in it. */
  month?: DateInput;
  defaultMonth?: DateInput;
  onMonthChange?(month: string): void;
  /** The first date that can be reached. */
  min?: DateInput;
  /** The last date that can be reached. */
  max?: DateInput;
  /** Reads the dates above. */
  dates: DateReader;
  /** Its month is shown if no other is asked for. */
  today: IsoDate | undefined;
}

interface VisibleMonths {
  /** The month in the middle. Undefined while it depends on a today that is not known yet. */
  month: string | undefined;
  /** All months in view. Empty while `month` is undefined. */
  months: string[];
  /** The first and last day in view. */
  from: DayNumber;
  to: DayNumber;
  /** The first and last day that can be reached. */
  min: DayNumber;
  max: DayNumber;
  /** The options `min` and `max` as dates. */
  limits: { min: IsoDate | undefined; max: IsoDate | undefined };
  /** Whether the parent has yet to set the month that was asked for. */
  isWaiting: boolean;
  /** Puts a month, or a date's month, in the middle. */
  show(month: string): void;
  page(months: number): void;
  /** Pages as little as is needed to show a day. */
  reveal(day: DayNumber): void;
}

/** Which months are in view, within the limits. */
export function useVisibleMonths(options: VisibleMonthsOptions): VisibleMonths {
  const { months: count = 1, today } = options;
  const { toIsoDate } = options.dates;
  if (!Number.isInteger(count) || count < 1 || count > MOST_MONTHS) {
    refuse('invalid-argument', count, `1 to ${MOST_MONTHS} months`);
  }
  const limits = readLimits(options.dates, options);
  const min = limits.min ? readDate(limits.min) : FIRST_DAY;
  const max = limits.max ? readDate(limits.max) : LAST_DAY;

  function readMonth(monthOrDate: DateInput): number {
    const isMonth = typeof monthOrDate === 'string' && monthOrDate.length === 'YYYY-MM'.length;
    return monthOf(readDate(toIsoDate(isMonth ? `${monthOrDate}-01` : monthOrDate)));
  }

  const monthsBefore = Math.floor((count - 1) / 2);
  const monthsAfter = count - 1 - monthsBefore;

  function withinLimits(month: number): number {
    const reachable = clamp(month, monthOf(min), monthOf(max));
    return clamp(reachable, monthOf(FIRST_DAY) + monthsBefore, monthOf(LAST_DAY) - monthsAfter);
  }

  const [chosen, setChosen, { requested, latest }] = useControllable<DateInput | undefined>(
    options.month ? monthText(readMonth(options.month)) : undefined,
    options.defaultMonth,
    (month) => typeof month === 'string' && options.onMonthChange?.(month),
  );

  function middleFor(month: DateInput | undefined): number {
    const monthOrToday = month || today;
    return withinLimits(monthOrToday ? readMonth(monthOrToday) : 0);
  }
  const middle = middleFor(chosen);
  const first = middle - monthsBefore;
  const isKnown = Boolean(chosen || today);

  /** Moves on from the month that was last asked for, which a late parent may not have set yet. */
  function move(target: (start: number) => number): void {
    const start = middleFor(latest());
    const next = withinLimits(target(start));
    if (next !== middle || next !== start) setChosen(monthText(next));
  }

  return {
    month: isKnown ? monthText(middle) : undefined,
    months: isKnown ? Array.from({ length: count }, (_, index) => monthText(first + index)) : [],
    from: firstDayOf(first),
    to: firstDayOf(first + count) - 1,
    min,
    max,
    limits,
    isWaiting: requested !== chosen,
    show: useEvent((month) => move(() => readMonth(month))),
    page: useEvent((months) => move((start) => start + months)),
    reveal: useEvent((day) =>
      move((start) => clamp(start, monthOf(day) - monthsAfter, monthOf(day) + monthsBefore)),
    ),
  };
}
