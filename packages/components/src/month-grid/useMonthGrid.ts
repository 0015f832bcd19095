'use client';
import type { IsoDate, Weekday } from '@daybook/core';
import { type DayNumber, formatDay, readDate, weekdayNameOf } from '@daybook/core/internal';
import { useKeyed } from '@daybook/react/internal';
import { type DOMAttributes, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { isInDisabledFieldset } from '../foundation/forms/disabledFieldset';
import { weekdaysFrom } from '../foundation/locale';
import { useLocale } from '../foundation/settings';
import { useEvent } from '../foundation/useEvent';
import { type KeyTarget, keyTarget } from './keyTarget';
import type { DayRange, DayState } from './types';
import { useFocusWhenShown } from './useFocusWhenShown';
import { type VisibleMonthsOptions, clamp, useVisibleMonths } from './useVisibleMonths';

export interface MonthGridOptions extends VisibleMonthsOptions {
  /** The grid opens on its first day, and pages to it when it changes. One day is a range from itself to itself. */
  selected?: DayRange;
  /** Half a range. It is drawn in place of `selected`. */
  draft?: DayRange;
  isRange?: boolean;
  /** Days that cannot be chosen, beside those beyond `min` and `max`. They can still be focused. */
  isDisabled?(date: IsoDate): boolean;
  /** A day that is not disabled was clicked, or chosen with Enter or Space. */
  onChoose?(date: IsoDate, container: HTMLElement): void;
  /** A day is under the pointer, or has the focus. */
  onPoint?(date: IsoDate): void;
  onFocusChange?(date: IsoDate): void;
  onVisibleRangeChange?(range: DayRange): void;
  firstWeekday?: Weekday;
  /** Leaves out columns. It gets the whole week, and the first and last day in view. */
  filterWeekdays?(week: Weekday[], from: DayNumber, to: DayNumber): Weekday[];
}

export interface MonthGridState {
  /** The month in the middle, as `YYYY-MM`. Like `today`, it may be undefined on the server. */
  month: string | undefined;
  /** All months in view. Empty while `month` is undefined. */
  months: readonly string[];
  /** The first and last day in view. */
  from: DayNumber;
  to: DayNumber;
  weekdays: readonly Weekday[];
  today: IsoDate | undefined;
  /** The one day that is in the tab order. */
  focusedDate: IsoDate;
  /** The options `min` and `max` as dates. */
  min: IsoDate | undefined;
  max: IsoDate | undefined;
  canPageBack: boolean;
  canPageForward: boolean;
  /** Moves the view by a signed number of months. */
  page(months: number): void;
  /** Puts a month, or a date's month, in the middle. A date also becomes the tab stop. */
  showMonth(monthOrDate: string): void;
  dayState(date: IsoDate): DayState;
  /** For the element around the grids. It serves every focusable cell within that has a `data-date`. */
  gridProps: Pick<
    DOMAttributes<HTMLElement>,
    'onKeyDown' | 'onClick' | 'onFocus' | 'onPointerDown' | 'onPointerMove'
  >;
}

function dateAt({ target, currentTarget }: SyntheticEvent): IsoDate | undefined {
  if (isInDisabledFieldset(currentTarget)) return undefined;
  const cell = (target as Element).closest<HTMLElement>('[data-date]');
  // The app's own elements around the calendar may have a date too.
  return cell && currentTarget.contains(cell) ? cell.dataset.date : undefined;
}

function placeInRange(date: IsoDate, { from, to }: DayRange): DayState['range'] {
  if (date === from) return date === to ? 'start end' : 'start';
  return date === to ? 'end' : 'middle';
}

/** The day nearest to a target that lies within the limits and has a column. */
function nearestShownDay(
  { day, direction }: KeyTarget,
  weekdays: readonly Weekday[],
  min: DayNumber,
  max: DayNumber,
): DayNumber {
  const start = clamp(day, min, max);
  for (const step of [direction, -direction]) {
    for (let other = start; other >= min && other <= max; other += step) {
      if (weekdays.includes(weekdayNameOf(other))) return other;
    }
  }
  return start;
}

/** The months in view, the roving focus, the keys and the clicks of one or more `MonthGrid`s. */
export function useMonthGrid(options: MonthGridOptions): MonthGridState {
  const { today, selected, draft } = options;
  const { firstWeekday } = useLocale({ firstWeekday: options.firstWeekday });
  const view = useVisibleMonths({ ...options, defaultMonth: options.defaultMonth || selected?.from });
  const { month, from, to, min, max, reveal } = view;
  const { min: minDate, max: maxDate } = view.limits;

  const week = weekdaysFrom(firstWeekday);
  const columns = options.filterWeekdays?.(week, from, to) ?? week;
  const weekdays = useKeyed(columns.join(), () => columns);

  const [lastFocused, setLastFocused] = useState<IsoDate>();
  const preferredStop = [lastFocused, selected?.from, today, month && `${month}-01`]
    .flatMap((date) => (date ? [readDate(date)] : []))
    .find((day) => day >= from && day <= to);
  const focusedDate = formatDay(
    nearestShownDay(
      { day: preferredStop ?? from, direction: 1 },
      weekdays,
      Math.max(from, min),
      Math.min(to, max),
    ),
  );
  // The tab stop has other content than the other days, and WebKit drops a click whose text is replaced during the
  // press. So a day that is pressed becomes the tab stop on the click, and not when it gets the focus.
  const isPressed = useRef(false);
  const focusWhenShown = useFocusWhenShown(focusedDate);

  const reportRange = useEvent(() =>
    options.onVisibleRangeChange?.({ from: formatDay(from), to: formatDay(to) }),
  );
  useEffect(() => {
    if (month) reportRange();
  }, [month, from, to, reportRange]);

  // A selection that is made elsewhere comes into view.
  const selectedStart = selected?.from;
  const knownStart = useRef(selectedStart);
  useEffect(() => {
    const day = selectedStart && selectedStart !== knownStart.current ? readDate(selectedStart) : undefined;
    knownStart.current = selectedStart;
    if (day !== undefined && (day < from || day > to)) reveal(day);
  }, [selectedStart, from, to, reveal]);

  const showMonth = useEvent((monthOrDate: string) => {
    view.show(monthOrDate);
    setLastFocused(monthOrDate.length > 'YYYY-MM'.length ? monthOrDate : undefined);
  });

  function isDisabled(date: IsoDate): boolean {
    if ((minDate && date < minDate) || (maxDate && date > maxDate)) return true;
    return Boolean(options.isDisabled?.(date));
  }

  function dayState(date: IsoDate): DayState {
    const range = draft ?? selected;
    const isSelected = range !== undefined && date >= range.from && date <= range.to;
    return {
      isToday: date === today,
      isSelected,
      isFocused: date === focusedDate,
      isDisabled: isDisabled(date),
      range: isSelected && options.isRange ? placeInRange(date, range) : undefined,
    };
  }

  function choose(date: IsoDate | undefined, container: HTMLElement): void {
    if (!date || isDisabled(date)) return;
    // The far end of a range may be out of view, and the view stays where the user is.
    knownStart.current = draft && draft.from < date ? draft.from : date;
    options.onChoose?.(date, container);
  }

  return {
    month,
    months: view.months,
    from,
    to,
    weekdays,
    today,
    focusedDate,
    min: minDate,
    max: maxDate,
    canPageBack: from > min,
    canPageForward: to < max,
    page: view.page,
    showMonth,
    dayState,
    gridProps: {
      onPointerDown() {
        isPressed.current = true;
      },
      onClick(event) {
        const date = dateAt(event);
        isPressed.current = false;
        if (date) setLastFocused(date);
        choose(date, event.currentTarget);
      },
      onPointerMove(event) {
        const date = dateAt(event);
        if (date) options.onPoint?.(date);
      },
      onFocus(event) {
        const date = dateAt(event);
        if (!date) return;
        if (!isPressed.current) setLastFocused(date);
        isPressed.current = false;
        options.onPoint?.(date);
        options.onFocusChange?.(date);
      },
      onKeyDown(event) {
        // A control inside a cell keeps its own keys.
        const { date } = (event.target as HTMLElement).dataset;
        if (!date || isInDisabledFieldset(event.currentTarget)) return;
        if (event.key === 'Enter' || event.key === ' ') {
          event.preventDefault();
          choose(date, event.currentTarget);
          return;
        }
        // The focus waits for a month that the parent sets late, and the keys go on from where it will be.
        const origin = view.isWaiting && lastFocused ? lastFocused : date;
        const target = keyTarget(event, readDate(origin), firstWeekday);
        if (!target) return;
        event.preventDefault();
        const day = nearestShownDay(target, weekdays, min, max);
        focusWhenShown(event.currentTarget, formatDay(day));
        setLastFocused(formatDay(day));
        reveal(day);
      },
    },
  };
}
