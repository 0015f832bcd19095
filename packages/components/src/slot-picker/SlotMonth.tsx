'use client';
import type { IsoDate } from '@daybook/core';
import { HOUR, formatDay, getZone, readDate } from '@daybook/core/internal';
import { type ReactElement, type ReactNode, useCallback, useMemo } from 'react';
import { dateReaderFor, formatDate, useLocale, useMessages } from '../foundation/internal';
import type { DescribeDay } from '../month-grid/DayCell';
import { MonthAnnouncer } from '../month-grid/MonthAnnouncer';
import { MonthGrid } from '../month-grid/MonthGrid';
import { MonthToolbar } from '../month-grid/MonthToolbar';
import { useDayLookup, useDayNames } from '../month-grid/calendarDays';
import { useMonthGrid } from '../month-grid/useMonthGrid';
import { slotPickerMessages } from './messages';
import type { SlotPickerDay, SlotPickerState } from './types';

interface SlotMonthProps {
  picker: SlotPickerState;
  /** `picker.month`, once it is known. */
  month: string;
  isDisabled: boolean;
  /** The user chose a day. */
  onChoose(date: IsoDate): void;
  renderDay?(day: SlotPickerDay): ReactNode;
}

/** Returns the function that names the holidays and time off for which a date of the viewer's is closed. */
function useClosureNames({ calendar, timeZone }: SlotPickerState): (date: IsoDate) => string[] {
  const lookUp = useDayLookup(calendar);
  const namesOf = useDayNames(calendar);
  return useCallback(
    (date) => {
      if (!calendar || !lookUp) return [];
      // In another zone, the calendar's date is the one that covers most of the viewer's.
      const noon = getZone(timeZone).timeOn(readDate(date), 12 * HOUR);
      const day = lookUp(formatDay(getZone(calendar.timeZone).dayOf(noon)));
      if (day.isWorkingDay) return [];
      // The holidays of a plain day off are observances, which are not why it is closed.
      return namesOf(day.kind === 'off' ? { ...day, holidays: [] } : day);
    },
    [calendar, timeZone, lookUp, namesOf],
  );
}

/** The month, in which the days with free times can be chosen. */
export function SlotMonth({ picker, month, isDisabled, onChoose, renderDay }: SlotMonthProps): ReactElement {
  const { days, date: shownDate, isLoading } = picker;
  const localeSettings = useLocale();
  const t = useMessages('slotPicker', slotPickerMessages);
  const closureNames = useClosureNames(picker);
  const slotsByDate = useMemo(() => new Map(days.map(({ date, slots }) => [date, slots])), [days]);

  const grid = useMonthGrid({
    month,
    onMonthChange: picker.showMonth,
    min: picker.min,
    max: picker.max,
    dates: dateReaderFor(picker.timeZone),
    today: picker.today,
    selected: shownDate ? { from: shownDate, to: shownDate } : undefined,
    isDisabled: (date) => isDisabled || !slotsByDate.get(date)?.length,
    onChoose,
  });

  const describeDay = useCallback<DescribeDay>(
    (date) => {
      const slots = slotsByDate.get(date);
      // The month is loading.
      if (!slots) return {};
      const isFree = slots.length > 0;
      const reasons = isFree ? [] : closureNames(date);
      return {
        notes: [...reasons, isFree ? t('freeTimes', { count: slots.length }) : t('noTimes')],
        tooltip: reasons.join(', ') || undefined,
        attributes: { 'data-free': isFree || undefined, 'data-holiday': reasons.length > 0 || undefined },
        ...(renderDay && { content: renderDay({ date, slots }) }),
      };
    },
    [slotsByDate, closureNames, t, renderDay],
  );

  return (
    <div className="daybook-slot-month" aria-busy={isLoading || undefined}>
      <MonthToolbar grid={grid} month={month} hasJump={false} hasToday={false} />
      <MonthAnnouncer month={month} text={formatDate(localeSettings, month, 'month')} />
      <div {...(isDisabled ? undefined : grid.gridProps)}>
        <MonthGrid
          month={month}
          caption={null}
          dayState={isDisabled ? (date) => ({ ...grid.dayState(date), isFocused: false }) : grid.dayState}
          describeDay={describeDay}
        />
      </div>
    </div>
  );
}
