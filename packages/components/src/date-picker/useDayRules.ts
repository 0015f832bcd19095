'use client';
import type { Calendar, DaybookError, IsoDate } from '@daybook/core';
import { stopsWork } from '@daybook/core/internal';
import { useCalendar } from '@daybook/react';
import { useCallback } from 'react';
import { checkFunctionProp } from '../foundation/checkProps';
import { type DateReader, readLimits, useDateReader } from '../foundation/dateProps';
import { type DayLookup, useDayLookup, useDayNames } from '../month-grid/calendarDays';
import { countWorkingDays } from '../month-grid/countWorkingDays';
import type { DayRange, GridDay } from '../month-grid/types';
import { useGridMessages } from '../month-grid/useGridMessages';
import type { PickerLimits } from './types';
import { usePickerMessages } from './usePickerMessages';

/** Which days can be chosen, and why the others cannot. */
export interface DayRules {
  dates: DateReader;
  min: IsoDate | undefined;
  max: IsoDate | undefined;
  /** Undefined if none was given, while it loads, and if it has failed. */
  calendar: Calendar | undefined;
  isLoading: boolean;
  error: DaybookError | null;
  retry(): void;
  dayOf: DayLookup;
  /** The choice depends on a calendar that is not there yet. */
  isWaiting: boolean;
  /** Whether any day may be ruled out. */
  hasLimits: boolean;
  /** Why a day cannot be chosen, apart from `min` and `max`: "Not available: Christmas Day". */
  problemOn(date: IsoDate): string | undefined;
  /** Undefined without a calendar, or beyond its holiday data. */
  countWorkingDays(range: DayRange): number | undefined;
}

/** A day of which no calendar tells anything. */
const plainDay = (date: IsoDate): GridDay => ({
  date,
  kind: 'unknown',
  isWorkingDay: false,
  intervals: [],
  workingTime: 0,
  holidays: [],
  timeOff: [],
  decidedBy: 'week',
});

export function useDayRules(limits: PickerLimits): DayRules {
  const { disableDaysOff, isDayDisabled } = limits;
  const dates = useDateReader(limits.calendar);
  const { min, max } = readLimits(dates, limits);
  checkFunctionProp('isDayDisabled', isDayDisabled);

  const { calendar, error, retry } = useCalendar(limits.calendar);
  // Days off need a calendar, so then the app is taken to be still fetching it.
  const isMissing = !calendar && (limits.calendar !== undefined || Boolean(disableDaysOff));
  const isWaiting = isMissing && Boolean(disableDaysOff || isDayDisabled);
  const dayOf = useDayLookup(calendar) ?? plainDay;
  const namesOf = useDayNames(calendar);
  const t = usePickerMessages();
  const gridText = useGridMessages();

  const problemOn = useCallback(
    (date: IsoDate) => {
      function whyNotWorked(day: GridDay): string {
        if (day.kind === 'unknown') return t('unknownYear', { year: date.slice(0, 'YYYY'.length) });
        // An observance on a Sunday is not what closes it.
        const names = namesOf({ ...day, holidays: day.holidays.filter(stopsWork) });
        return names.join(', ') || gridText(day.kind);
      }

      if (isWaiting) return undefined;
      const day = dayOf(date);
      const reason =
        disableDaysOff && calendar && !day.isWorkingDay ? whyNotWorked(day) : isDayDisabled?.(day);
      if (!reason) return undefined;
      return typeof reason === 'string' ? t('unavailableBecause', { reason }) : t('unavailable');
    },
    [t, gridText, calendar, dayOf, namesOf, isWaiting, disableDaysOff, isDayDisabled],
  );

  const isLoading = isMissing && !error;
  const hasLimits = Boolean(min || max || disableDaysOff || isDayDisabled);
  return {
    dates,
    min,
    max,
    calendar,
    isLoading,
    error,
    retry,
    dayOf,
    isWaiting,
    hasLimits,
    problemOn,
    countWorkingDays: (range) => calendar && countWorkingDays(calendar, range, limits.halfDays),
  };
}
