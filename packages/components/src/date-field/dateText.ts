import type { IsoDate } from '@daybook/core';
import {
  type DayNumber,
  FIRST_DAY,
  LAST_DAY,
  foldText,
  formatDay,
  parseDay,
  parsePattern,
  readDate,
} from '@daybook/core/internal';
import { readWholeDate } from '@daybook/text/internal';
import { formatDate, intl } from '../foundation/formats';
import type { LocaleSettings } from '../foundation/locale';

/**
 * The values of a date field: `YYYY-MM-DD`, `MM-DD`, either one by whether a year was typed,
 * or those two and patterns with `*`.
 */
export type DateFieldKind = 'date' | 'month-day' | 'date-or-month-day' | 'pattern';

/** Stands in for a missing year, so that 29 February exists. */
const LEAP_YEAR = 2000;

const HALF_A_YEAR = 183;

const MONTH_AND_DAY = /^(?:\*-)?(\d\d-\d\d)$/;

/** Whether a value has the form of one date, and is not a month and day or a pattern. */
export const isFullDate = (value: string): boolean => /^\d{4}-\d\d-\d\d$/.test(value);

export const isMonthAndDay = (value: string): boolean => MONTH_AND_DAY.test(value);

export const withoutYear = (date: IsoDate): string => date.slice('YYYY-'.length);

/** The day that a value names. A month and day is placed in `year`. Undefined for any other pattern. */
export function dayOfValue(value: string, year = LEAP_YEAR): DayNumber | undefined {
  return parsePattern(value) && parseDay(value.replace(MONTH_AND_DAY, `${year}-$1`));
}

/** A value as the locale writes it. Patterns, and anything that is no date, stay as they are. */
export function writeValue(settings: LocaleSettings, value: string): string {
  const day = dayOfValue(value);
  if (day === undefined) return value;
  return formatDate(
    settings,
    formatDay(day),
    isFullDate(value) ? 'medium' : { month: 'short', day: 'numeric' },
  );
}

/** Adds days to a date, or to a month and day. Returns `undefined` for any other value. */
export function stepValue(value: string, days: number): string | undefined {
  const start = dayOfValue(value);
  if (start === undefined || start + days < FIRST_DAY || start + days > LAST_DAY) return undefined;
  const date = formatDay(start + days);
  return isFullDate(value) ? date : withoutYear(date);
}

/** Reads a date, or the locale's word for yesterday, today or tomorrow. `year` is for a date that has none. */
function readInYear(
  settings: LocaleSettings,
  text: string,
  today: IsoDate,
  year: number,
): IsoDate | undefined {
  const words = intl(Intl.RelativeTimeFormat, settings.locale, { numeric: 'auto' } as const);
  const plain = (word: string): string => foldText(word).replace('’', "'");
  const offset = [-1, 0, 1].find((days) => plain(words.format(days, 'day')) === plain(text));
  return offset === undefined
    ? readWholeDate(text, settings.locale, year)
    : formatDay(readDate(today) + offset);
}

/** Where to look for a date that is typed without a year. */
export interface ExpectedDates {
  /** By default this year. */
  year?: number;
  /** If the date would lie before this, another year is taken that puts it within the six months from here. */
  from?: IsoDate;
}

/** Returns the value that typed text means, if it means one of the kind. */
export function readValue(
  settings: LocaleSettings,
  typed: string,
  kind: DateFieldKind,
  today: IsoDate,
  expected: ExpectedDates = {},
): string | undefined {
  const text = typed.normalize('NFKC').trim();
  if (text.includes('*')) return kind === 'pattern' && parsePattern(text) ? text : undefined;
  const inYear = (year: number): IsoDate | undefined => readInYear(settings, text, today, year);

  if (kind === 'date') {
    const { from, year = parseInt(today) } = expected;
    const usual = inYear(year);
    if (!from || (usual && usual >= from)) return usual;
    const isExpected = (date: IsoDate | undefined): boolean =>
      date !== undefined && date >= from && readDate(date) - readDate(from) <= HALF_A_YEAR;
    return [parseInt(from), parseInt(from) + 1].map(inYear).find(isExpected) ?? usual;
  }

  const date = inYear(LEAP_YEAR);
  const wasYearTyped = date === inYear(LEAP_YEAR + 4);
  return date && (kind === 'month-day' || !wasYearTyped) ? withoutYear(date) : date;
}
