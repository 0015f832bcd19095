'use client';
import type { IsoDate } from '@daybook/core';
import { LruCache } from '@daybook/react/internal';
import { useMemo } from 'react';
import { dateFormatter, formatNumber, formatWeekday } from '../foundation/formats';
import type { LocaleSettings } from '../foundation/locale';
import { useLocale } from '../foundation/settings';
import { useLoaded } from '../foundation/useLoaded';
import type { CalendarFormats, DateFormat } from './types';

type Format = (date: IsoDate) => string;

export type Formats = Record<'month' | 'weekday' | 'day' | 'date', Format>;

/** Arabic, Polish and others have no short names of weekdays that fit a column. */
const LONGEST_COLUMN_HEADER = 4;

const loadPatterns = async (): Promise<typeof import('./chunks/patterns')> => import('./chunks/patterns');

const CACHED_LOCALES = 20;

const formatsByLocale = /* @__PURE__ */ new LruCache<Formats>(CACHED_LOCALES);

function createFormats(locale: LocaleSettings): Formats {
  const fitsColumn = formatWeekday(locale, 'sun', 'short').length <= LONGEST_COLUMN_HEADER;
  // As a date, some languages would add a point or a word to the number.
  const dayNumbers = Array.from({ length: 31 }, (_, index) => formatNumber(locale, index + 1));
  return {
    month: dateFormatter(locale, 'month'),
    weekday: dateFormatter(locale, { weekday: fitsColumn ? 'short' : 'narrow' }),
    day: (date) => dayNumbers[Number(date.slice('YYYY-MM-'.length)) - 1]!,
    date: dateFormatter(locale, 'full'),
  };
}

/** A locale's own formats. */
export const defaultFormats = (locale: LocaleSettings): Formats =>
  formatsByLocale.getOrCreate(locale.locale, () => createFormats(locale));

/** The calendar's formats as functions. date-fns is loaded only for a pattern, and until then the default stands in. */
export function useFormats(formats: CalendarFormats = {}): Formats {
  const { month, weekday, day, date, locale: patternLocale } = formats;
  const locale = useLocale();
  const hasPattern = [month, weekday, day, date].some((format) => typeof format === 'string');
  const patterns = useLoaded(hasPattern ? loadPatterns : undefined);
  return useMemo(() => {
    function resolve(format: DateFormat | undefined, defaultFormat: Format): Format {
      if (!format) return defaultFormat;
      if (typeof format === 'function') return format;
      if (typeof format !== 'string') return dateFormatter(locale, format);
      if (!patterns) return defaultFormat;
      return (date) => patterns.formatPattern(date, format, { timeZone: 'UTC', locale: patternLocale });
    }
    const defaults = defaultFormats(locale);
    return {
      month: resolve(month, defaults.month),
      weekday: resolve(weekday, defaults.weekday),
      day: resolve(day, defaults.day),
      date: resolve(date, defaults.date),
    };
  }, [locale, patterns, month, weekday, day, date, patternLocale]);
}
