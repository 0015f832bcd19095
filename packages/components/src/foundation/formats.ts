import type { Interval, IsoDate, Weekday } from '@daybook/core';
import {
  DAY,
  HOUR,
  type IntlConstructor,
  MINUTE,
  SECOND,
  WEEKDAYS,
  createIntl,
  getOrCreate,
  getZone,
  mod,
  readDate,
} from '@daybook/core/internal';
import { LruCache } from '@daybook/react/internal';
import type { LocaleSettings } from './locale';

/**
 * A named length of date, a month with its year, or `Intl`'s own options. `'title'` names the month in every
 * language, where `'medium'` is all numbers in some.
 */
export type DateStyle = 'full' | 'long' | 'medium' | 'short' | 'month' | 'title' | Intl.DateTimeFormatOptions;

type Width = 'long' | 'short' | 'narrow';

const intlObjects = /* @__PURE__ */ new LruCache<unknown>(500);

/** A shared `Intl` object. */
export const intl = <T, Options>(Kind: IntlConstructor<T, Options>, locale: string, options?: Options): T =>
  intlObjects.getOrCreate(Kind.name + locale + JSON.stringify(options), () =>
    createIntl(Kind, locale, options),
  ) as T;

/** Versions of ICU differ in where they put thin and non-breaking spaces. */
const withPlainSpaces = (text: string): string => text.replace(/[\u00a0\u2009\u202f]/g, ' ');

function optionsOf(style: DateStyle): Intl.DateTimeFormatOptions {
  if (style === 'month') return { month: 'long', year: 'numeric' };
  if (style === 'title') return { year: 'numeric', month: 'short', day: 'numeric' };
  return typeof style === 'string' ? { dateStyle: style } : style;
}

/** Wall times are formatted as if they were UTC, so that no other zone can move them. */
const wallFormat = ({ locale }: LocaleSettings, style: DateStyle): Intl.DateTimeFormat =>
  intl(Intl.DateTimeFormat, locale, { timeZone: 'UTC', calendar: 'gregory', ...optionsOf(style) });

const midnight = (date: IsoDate): number => readDate(date.length === 7 ? `${date}-01` : date) * DAY;

/** The days of about three years. */
const CACHED_DATES = 1000;
const CACHED_WEEKDAYS_AND_TIMES = 500;

// `Intl` is slow, and months and lists write the same few texts again and again.
const datesByFormat = /* @__PURE__ */ new WeakMap<Intl.DateTimeFormat, LruCache<string>>();
const weekdaysAndTimes = /* @__PURE__ */ new LruCache<string>(CACHED_WEEKDAYS_AND_TIMES);

/** A function that writes dates in one style. Faster than `formatDate` for many. */
export function dateFormatter(settings: LocaleSettings, style: DateStyle): (date: IsoDate) => string {
  const format = wallFormat(settings, typeof style === 'string' ? style : { ...style, timeZone: 'UTC' });
  const written = getOrCreate(datesByFormat, format, () => new LruCache<string>(CACHED_DATES));
  return (date) => written.getOrCreate(date, () => withPlainSpaces(format.format(midnight(date))));
}

/** A date, or a month given as `YYYY-MM`. */
export const formatDate = (settings: LocaleSettings, date: IsoDate, style: DateStyle = 'medium'): string =>
  dateFormatter(settings, style)(date);

/** Two dates, with what they share written once. */
export const formatDateRange = (
  settings: LocaleSettings,
  from: IsoDate,
  to: IsoDate,
  style: DateStyle = 'medium',
): string => withPlainSpaces(wallFormat(settings, style).formatRange(midnight(from), midnight(to)));

const A_MONDAY = 4 * DAY;

/** A weekday's name. */
export const formatWeekday = (settings: LocaleSettings, weekday: Weekday, width: Width = 'long'): string =>
  weekdaysAndTimes.getOrCreate(`${settings.locale} ${width} ${weekday}`, () =>
    wallFormat(settings, { weekday: width }).format(A_MONDAY + WEEKDAYS.indexOf(weekday) * DAY),
  );

const clockFormat = (settings: LocaleSettings, time: number): Intl.DateTimeFormat =>
  wallFormat(settings, {
    hour: settings.hourCycle === 'h12' ? 'numeric' : '2-digit',
    minute: '2-digit',
    second: time % MINUTE ? '2-digit' : undefined,
    hourCycle: time === DAY && settings.hourCycle === 'h23' ? 'h24' : settings.hourCycle,
  });

/** Milliseconds since midnight as a time of day. The end of the day is 24:00 on a 24-hour clock. */
export const formatClock = (settings: LocaleSettings, time: number): string =>
  weekdaysAndTimes.getOrCreate(`${settings.locale} ${settings.hourCycle} ${time}`, () =>
    withPlainSpaces(clockFormat(settings, time).format(time)),
  );

/** Two times of day. `Intl` would add dates to a range that crosses midnight. */
export const formatClockRange = (settings: LocaleSettings, start: number, end: number): string =>
  formatClock(settings, start) + (settings.hourCycle === 'h12' ? ' – ' : '–') + formatClock(settings, end);

/** The times of day between which an interval runs in a zone. */
export function formatInterval(settings: LocaleSettings, { start, end }: Interval, timeZone: string): string {
  const clock = (instant: Date): number => mod(getZone(timeZone).toWall(instant.getTime()), DAY);
  return formatClockRange(settings, clock(start), clock(end) || DAY);
}

/** An instant in a zone: its time of day, unless `options` ask for other parts. */
export function formatInstant(
  settings: LocaleSettings,
  instant: Date | number,
  timeZone: string,
  options?: Intl.DateTimeFormatOptions,
): string {
  if (options)
    return withPlainSpaces(
      wallFormat(settings, { hourCycle: settings.hourCycle, ...options, timeZone }).format(instant),
    );
  const time = mod(getZone(timeZone).toWall(Number(instant)), DAY);
  return formatClock(settings, time - (time % MINUTE));
}

/** A number in the locale's digits. */
export const formatNumber = (
  { locale }: LocaleSettings,
  value: number,
  options?: Intl.NumberFormatOptions,
): string => withPlainSpaces(intl(Intl.NumberFormat, locale, options).format(value));

/** An amount of one of `Intl`'s units, such as `'day'`. */
export const formatUnit = (
  settings: LocaleSettings,
  value: number,
  unit: string,
  width: Width = 'short',
): string =>
  formatNumber(settings, value, { style: 'unit', unit, unitDisplay: width, maximumFractionDigits: 2 });

/** Some locales have a narrow form for only one of the units, as German has in "2h 40 Min.". */
function hasUnevenNarrowUnits(settings: LocaleSettings): boolean {
  const hasSpace = (unit: string): boolean => formatUnit(settings, 5, unit, 'narrow').includes(' ');
  return hasSpace('hour') !== hasSpace('minute');
}

/** A length of time in hours, minutes and seconds. */
export function formatLength(
  settings: LocaleSettings,
  milliseconds: number,
  wanted: Width = 'short',
): string {
  const width = wanted === 'narrow' && hasUnevenNarrowUnits(settings) ? 'short' : wanted;
  const length = Math.round(Math.abs(milliseconds) / SECOND) * SECOND;
  const parts = [
    { unit: 'hour', amount: Math.floor(length / HOUR) },
    { unit: 'minute', amount: Math.floor((length % HOUR) / MINUTE) },
    { unit: 'second', amount: (length % MINUTE) / SECOND },
  ].filter(({ amount }) => amount > 0);
  const [first] = parts;
  if (!first) return formatUnit(settings, 0, 'hour', width);
  // Only the first part carries the sign, as in "-1 hr 30 min".
  if (milliseconds < 0) first.amount = -first.amount;
  return parts.map(({ unit, amount }) => formatUnit(settings, amount, unit, width)).join(' ');
}

/** Items as a list, by default with no "and". */
export const formatList = (
  { locale }: LocaleSettings,
  items: readonly string[],
  options: Intl.ListFormatOptions = { style: 'narrow' },
): string => withPlainSpaces(intl(Intl.ListFormat, locale, options).format(items));
