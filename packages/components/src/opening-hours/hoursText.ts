import type { Holiday, IsoDate, Week, Weekday } from '@daybook/core';
import { DAY, type Pair } from '@daybook/core/internal';
import {
  type LocaleSettings,
  type Translate,
  formatClockRange,
  formatDateRange,
  formatList,
  formatWeekday,
} from '../foundation/internal';
import type { DateRun } from './comingExceptions';
import { type Hours, groupWeek } from './groupWeek';
import type { openingHoursMessages } from './messages';

/** A time or a range as it stands on a shop's door: "9:00". The leading zero is for columns and fields. */
export const withoutLeadingZeros = (times: string): string => times.replace(/(^|–)0(?=\d)/g, '$1');

/** Hours and days in words. */
export interface HoursText {
  /** "Mon–Fri 9:00–17:00" and "Sat 10:00–14:00". Closed days are left out. */
  week(week: Week): string[];
  /** Weekdays in a row: "Mon–Fri". */
  days(days: readonly Weekday[]): string;
  /** Each of a day's ranges, or else just "Closed" or "Open 24 hours". */
  ranges(hours: Hours): string[];
  /** The ranges as one text. */
  hours(hours: Hours): string;
  /** "Thu, Dec 24", or "Dec 24 – 26". */
  dates(from: IsoDate, to: IsoDate): string;
  /** The names of the holidays, else of the time off. Empty if they have none. */
  reason(run: Pick<DateRun, 'holidays' | 'timeOff'>): string;
}

/** Writes hours in a locale and its messages. `labelOf` names a holiday. */
export function createHoursText(
  localeSettings: LocaleSettings,
  t: Translate<typeof openingHoursMessages>,
  labelOf: (holiday: Holiday) => string,
): HoursText {
  function describeRange([start, end]: Pair): string {
    if (start === 0 && end === DAY) return t('open');
    const hours = withoutLeadingZeros(formatClockRange(localeSettings, start, end));
    return end > DAY ? t('overnight', { hours }) : hours;
  }

  function listOf(names: (string | undefined)[]): string {
    const distinct = [...new Set(names)].filter((name): name is string => Boolean(name));
    return distinct.length > 0 ? formatList(localeSettings, distinct) : '';
  }

  const text: HoursText = {
    week(week) {
      const daysByHours = new Map<string, string[]>();
      for (const group of groupWeek(week, localeSettings.firstWeekday)) {
        if (group.hours.length === 0) continue;
        const hours = text.hours(group.hours);
        if (group.days.length === 7 && hours === t('open')) return [hours];
        daysByHours.set(hours, [...(daysByHours.get(hours) ?? []), text.days(group.days)]);
      }
      if (daysByHours.size === 0) return [t('closed')];
      return [...daysByHours].map(([hours, days]) => t('daysAndHours', { days: listOf(days), hours }));
    },
    days(days) {
      if (days.length === 7) return t('everyDay');
      const [from = '', ...later] = days.map((day) => formatWeekday(localeSettings, day, 'short'));
      const to = later.at(-1);
      return to ? t('dayRange', { from, to }) : from;
    },
    ranges: (hours) => (hours.length > 0 ? hours.map(describeRange) : [t('closed')]),
    hours: (hours) => formatList(localeSettings, text.ranges(hours)),
    dates: (from, to) =>
      formatDateRange(localeSettings, from, to, {
        weekday: from === to ? 'short' : undefined,
        month: 'short',
        day: 'numeric',
      }),
    reason: ({ holidays, timeOff }) =>
      listOf(holidays.map(labelOf)) || listOf(timeOff.map(({ name }) => name)),
  };
  return text;
}
