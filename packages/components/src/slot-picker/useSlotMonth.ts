'use client';
import type { DateInput, IsoDate } from '@daybook/core';
import { type DayNumber, addMonths, formatDay, getZone, toDay } from '@daybook/core/internal';
import { useMemo, useState } from 'react';
import { dateReaderFor, useEvent } from '../foundation/internal';
import { useVisibleMonths } from '../month-grid/useVisibleMonths';
import type { SlotSearch } from './SlotSearch';
import type { SlotPickerDay, SlotPickerOptions, SlotPickerState, SlotRange } from './types';

interface SlotMonthInput {
  options: SlotPickerOptions;
  search: SlotSearch | undefined;
  timeZone: string;
  /** The day of the chosen slot. */
  chosenDay: DayNumber | undefined;
  /** The month to show until something is chosen. */
  openingMonth: DayNumber | undefined;
}

type SlotMonth = Pick<
  SlotPickerState,
  | 'today'
  | 'min'
  | 'max'
  | 'month'
  | 'canPageBack'
  | 'canPageForward'
  | 'page'
  | 'showMonth'
  | 'days'
  | 'date'
  | 'selectDate'
  | 'nextFreeDate'
> & { range: SlotRange | undefined };

interface PickedDay {
  day: DayNumber;
  /** It was picked as the next free day, before its month's bookings were known. */
  isGuess: boolean;
}

const NO_DAYS: readonly SlotPickerDay[] = [];

const dateOf = (day: DayNumber | undefined): IsoDate | undefined =>
  day === undefined ? undefined : formatDay(day);

/** The month in view, its free slots, and the date whose times are shown. */
export function useSlotMonth(input: SlotMonthInput): SlotMonth {
  const { options, search, timeZone, chosenDay, openingMonth } = input;
  const [picked, setPicked] = useState<PickedDay>();
  const min = dateOf(search?.firstDay);
  const max = dateOf(search?.lastDay);
  const view = useVisibleMonths({
    month: options.month,
    defaultMonth: options.defaultMonth,
    onMonthChange: options.onMonthChange,
    min,
    max,
    dates: dateReaderFor(timeZone),
    today: dateOf(picked?.day ?? chosenDay ?? openingMonth),
  });
  const { from, to } = view;

  const loadedSearch = options.isLoading ? undefined : search;
  const days = useMemo(() => loadedSearch?.daysOf(from) ?? NO_DAYS, [loadedSearch, from]);
  const firstFreeDate = days.find(({ slots }) => slots.length > 0)?.date;
  const nextFreeDay = useMemo(
    () => (firstFreeDate ? undefined : loadedSearch?.firstFreeDay(addMonths(from, 1))),
    [loadedSearch, from, firstFreeDate],
  );

  const isReachable = (day: DayNumber | undefined): boolean =>
    day !== undefined && day >= Math.max(from, view.min) && day <= Math.min(to, view.max);
  const isGuessInView = picked?.isGuess && picked.day !== chosenDay && isReachable(picked.day);
  const wantedDay = loadedSearch && isGuessInView ? undefined : [picked?.day, chosenDay].find(isReachable);

  return {
    today: dateOf(search?.today),
    min,
    max,
    month: search && view.month,
    canPageBack: search !== undefined && from > view.min,
    canPageForward: search !== undefined && to < view.max,
    page: view.page,
    showMonth: view.show,
    days,
    date: search && (dateOf(wantedDay) ?? firstFreeDate),
    selectDate: useEvent((date: DateInput) => {
      const day = toDay(date, getZone(timeZone));
      setPicked({ day, isGuess: day === nextFreeDay });
      view.reveal(day);
    }),
    nextFreeDate: dateOf(nextFreeDay),
    range: search?.rangeOf(from),
  };
}
