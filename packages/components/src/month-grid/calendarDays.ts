'use client';
import type { Calendar, Holiday, IsoDate } from '@daybook/core';
import { dayOfValidDate, explainDay, stopsWork } from '@daybook/core/internal';
import { LruCache } from '@daybook/react/internal';
import { useCallback, useMemo } from 'react';
import { formatInterval } from '../foundation/formats';
import { commonMessages } from '../foundation/messages';
import { useLocale } from '../foundation/settings';
import { useHolidayLabel } from '../foundation/useHolidayName';
import { useMessages } from '../foundation/useMessages';
import type { DayDescription } from './DayCell';
import type { GridDay } from './types';
import { useGridMessages } from './useGridMessages';

/** More than the days of the 120 months that can be in view. */
const CACHED_DAYS = 4000;

export type DayLookup = (date: IsoDate) => GridDay;

function gridDay(calendar: Calendar, date: IsoDate): GridDay {
  const { usualIntervals, isException, appliedHolidays, ...day } = explainDay(calendar, dayOfValidDate(date));
  return day;
}

const lookups = /* @__PURE__ */ new WeakMap<Calendar, DayLookup>();

/** A calendar's days are cached for all grids that show it, and for one that mounts again. */
function lookupOf(calendar: Calendar): DayLookup {
  let lookup = lookups.get(calendar);
  if (!lookup) {
    const days = new LruCache<GridDay>(CACHED_DAYS);
    lookup = (date) => days.getOrCreate(date, () => gridDay(calendar, date));
    lookups.set(calendar, lookup);
  }
  return lookup;
}

/** Returns a cached lookup of a calendar's days. A day beyond the holiday data is of the kind `'unknown'`. */
export const useDayLookup = (calendar: Calendar | undefined): DayLookup | undefined =>
  useMemo(() => calendar && lookupOf(calendar), [calendar]);

/** Returns the function that lists the names of a day's holidays and time off, in the user's language. */
export function useDayNames(calendar: Calendar | undefined): (day: GridDay) => string[] {
  const labelOf = useHolidayLabel(calendar);
  return useCallback(
    ({ holidays, timeOff }) => {
      const names = [...holidays.map(labelOf), ...timeOff.map(({ name }) => name ?? '')];
      return [...new Set(names)].filter(Boolean);
    },
    [labelOf],
  );
}

/** Whether a day is off, or has other hours, for a holiday whose date is an estimate. */
export const isEstimated = (day: GridDay): boolean =>
  day.holidays.some((holiday) => holiday.estimated && stopsWork(holiday));

/** A region's many observances are named, but only the definition's own are marked. */
const isMarked = (holiday: Holiday): boolean => stopsWork(holiday) || !(holiday.region || holiday.workday);

/** Returns the function that describes a calendar's day to `MonthGrid`: its kind, its holidays and its time off. */
export function useDayDescription(calendar: Calendar | undefined): (day: GridDay) => DayDescription {
  const locale = useLocale();
  const t = useGridMessages();
  const common = useMessages('common', commonMessages);
  const namesOf = useDayNames(calendar);
  const timeZone = calendar?.timeZone ?? 'UTC';
  return useCallback(
    (day) => {
      const { kind, holidays, intervals } = day;
      // Most days have nothing to say but their kind, and every cell of a month comes through here.
      if (holidays.length === 0 && day.timeOff.length === 0 && kind !== 'unknown' && !day.provisional) {
        return { kind, notes: [t(kind)] };
      }
      const names = namesOf(day);
      const estimate = isEstimated(day) ? [common('estimated')] : [];
      const hasHolidayHours =
        day.decidedBy !== 'override' && day.isWorkingDay && holidays.some(({ hours }) => hours);
      const hours = hasHolidayHours
        ? intervals.map((interval) => formatInterval(locale, interval, timeZone))
        : [];
      return {
        kind,
        notes: [...names, kind !== 'unknown' && t(kind), ...estimate, ...hours],
        tooltip: [...names, ...estimate, ...hours].join('\n') || undefined,
        attributes: {
          'data-holiday': holidays.some(isMarked) || undefined,
          'data-holiday-hours': hasHolidayHours || undefined,
          'data-estimated': isEstimated(day) || undefined,
          'data-provisional': day.provisional || undefined,
        },
      };
    },
    [locale, t, common, namesOf, timeZone],
  );
}
