import type { Calendar, Holiday } from '@daybook/core';
import {
  DAY,
  type ExplainedDay,
  type Zone,
  explainDay,
  formatDay,
  getZone,
  openStateAt,
  toTime,
} from '@daybook/core/internal';
import { type LocaleSettings, formatClock, formatDate, intl } from '../foundation/internal';
import { type HoursText, withoutLeadingZeros } from './hoursText';
import type { Wording } from './useWording';

/** Whether it is open now, and until when. */
export interface OpeningStatus {
  isOpen: boolean;
  /** The next closing if it is open, else the next opening. `null` if there is none. */
  until: Date | null;
  /** The holiday or time off for which it is closed. Otherwise empty. */
  reason: string;
  /** "Open, closes at 17:00". */
  text: string;
  /** "That is 11:00 your time", if the viewer's clock differs then. Otherwise empty. */
  viewerText: string;
}

/** An opening or a closing in words. The day is empty if it is today. */
export type DayAndTime = { day: string; time: string };

/** Further ahead than this, a date needs its year. */
const DAYS_WITHOUT_YEAR = 300;

function nameDay(localeSettings: LocaleSettings, day: number, today: number): string {
  const daysAhead = day - today;
  if (daysAhead === 0) return '';
  if (daysAhead === 1)
    return intl(Intl.RelativeTimeFormat, localeSettings.locale, { numeric: 'auto' } as const).format(
      1,
      'day',
    );
  const date = formatDay(day);
  // A week ahead, a weekday alone would be today's.
  if (daysAhead < 7) return formatDate(localeSettings, date, { weekday: 'long' });
  if (daysAhead < DAYS_WITHOUT_YEAR)
    return formatDate(localeSettings, date, { month: 'short', day: 'numeric' });
  return formatDate(localeSettings, date, 'medium');
}

/** Writes the next opening or closing as it reads in a zone. A closing at midnight belongs to the day that it ends. */
export function describeChange(
  localeSettings: LocaleSettings,
  zone: Zone,
  { at, now, isClosing }: { at: number; now: number; isClosing: boolean },
): DayAndTime {
  const today = zone.dayOf(now);
  // "Thursday 12:00 AM" would be read as the start of Thursday, so a 12-hour clock ends only today that way.
  const mayEndDay = isClosing && (localeSettings.hourCycle === 'h23' || zone.dayOf(at - 1) === today);
  const day = zone.dayOf(mayEndDay ? at - 1 : at);
  // A closing is read just before it, since the clock may jump at that very moment.
  const wall = mayEndDay ? zone.toWall(at - 1) + 1 : zone.toWall(at);
  return {
    day: nameDay(localeSettings, day, today),
    time: withoutLeadingZeros(formatClock(localeSettings, wall - day * DAY)),
  };
}

const isUsuallyOpen = (day: ExplainedDay, now: number): boolean =>
  day.usualIntervals.some(({ start, end }) => start.getTime() <= now && now < end.getTime());

/** The holidays of a date that are the reason for being closed at an instant. */
function closingHolidays(day: ExplainedDay, now: number): Holiday[] {
  const isClosedAllDay = day.intervals.length === 0;

  function isReason(holiday: Holiday): boolean {
    // A holiday's own hours may be longer than the usual ones. It counts only for the time that it takes away.
    if (holiday.hours) return isClosedAllDay || isUsuallyOpen(day, now);
    // Before the opening of a short day, it is closed as on any other morning.
    return holiday.closes !== 'none' && day.intervals.every(({ end }) => end.getTime() <= now);
  }

  // An override is often there because of a holiday, so it takes the holiday's name.
  const isClosedByOverride = day.decidedBy === 'override' && isClosedAllDay;
  return isClosedByOverride ? day.holidays : day.appliedHolidays.filter(isReason);
}

/** The names of the holidays or the time off for which a calendar is closed at an instant. */
function reasonForClosing(calendar: Calendar, now: number, text: HoursText): string {
  const zone = getZone(calendar.timeZone);
  const day = explainDay(calendar, zone.dayOf(now));
  const dayBefore = explainDay(calendar, zone.dayOf(now) - 1);
  const holidays = closingHolidays(day, now);
  // A night shift belongs to the date on which it starts, and so does the holiday that cancels it.
  const isInNightShift = holidays.length === 0 && isUsuallyOpen(dayBefore, now);
  return text.reason({
    holidays: isInNightShift ? closingHolidays(dayBefore, now) : holidays,
    timeOff: day.timeOff.filter(({ start, end }) => toTime(start, zone) <= now && now < toTime(end, zone)),
  });
}

/** The instants, around a date, at which the reason for being closed may change while it stays closed. */
export function changesOfReason(calendar: Calendar, now: number): number[] {
  const zone = getZone(calendar.timeZone);
  const today = zone.dayOf(now);
  return [today - 1, today].flatMap((date) => {
    const { holidays, usualIntervals, timeOff } = explainDay(calendar, date);
    const intervals = holidays.length > 0 ? [...usualIntervals, ...timeOff] : timeOff;
    return intervals.flatMap(({ start, end }) => [toTime(start, zone), toTime(end, zone)]);
  });
}

/** Says whether a calendar is open at an instant, until when, and why not. */
export function describeStatus(
  calendar: Calendar,
  now: number,
  viewerZone: string | undefined,
  { localeSettings, t, text }: Wording,
): OpeningStatus {
  const { isOpen, until } = openStateAt(calendar, now);
  const reason = isOpen ? '' : reasonForClosing(calendar, now, text);
  const closedState = reason ? 'closedFor' : 'closed';
  const state = isOpen ? 'open' : closedState;
  if (!until) return { isOpen, until, reason, text: t(state, { reason }), viewerText: '' };

  const change = { at: until.getTime(), now, isClosing: isOpen };
  const zone = getZone(calendar.timeZone);
  const when = describeChange(localeSettings, zone, change);
  const statusText = t(when.day ? `${state}UntilDay` : `${state}Until`, { ...when, reason });

  const viewer = viewerZone ? getZone(viewerZone) : zone;
  if (viewer.toWall(change.at) === zone.toWall(change.at))
    return { isOpen, until, reason, text: statusText, viewerText: '' };
  const whenForViewer = describeChange(localeSettings, viewer, change);
  const viewerText = t(whenForViewer.day ? 'yourTimeDay' : 'yourTime', whenForViewer);
  return { isOpen, until, reason, text: statusText, viewerText };
}
