import type { Calendar, DaybookError, Interval, SlotOptions } from '@daybook/core';
import {
  type DayNumber,
  FIRST_DAY,
  LAST_DAY,
  MINUTE,
  type Zone,
  addMonths,
  calendarCoverage,
  coverageError,
  dayNumber,
  formatDay,
  getZone,
  slotLengths,
  startOfMonth,
  toTime,
  yearOf,
} from '@daybook/core/internal';
import type { SlotAvailability, SlotPickerDay, SlotRange } from './types';

/** The options of `slots`, and when a slot may start. */
export interface BookingRules extends SlotOptions {
  /** In milliseconds. */
  notice: number;
  /** The first and the last date, in the calendar's zone. */
  min?: DayNumber;
  max?: DayNumber;
  daysAhead?: number;
}

/** A calendar may never have a free time, so a search for the next one has to end. */
const MONTHS_SEARCHED = 24;

/** The error for holiday data that has run out, which must not look like a calendar that is fully booked. */
export function outOfDataError(calendar: Calendar, now: number): DaybookError | undefined {
  const coverage = calendarCoverage(calendar);
  const year = yearOf(getZone(calendar.timeZone).dayOf(now));
  return coverageError(coverage, Math.max(year, coverage.firstYear));
}

/** Answers what a picker asks about free slots, at one instant and for one viewer. Months are given by their first day. */
export class SlotSearch {
  /** A slot's length in milliseconds. */
  readonly duration: number;
  readonly today: DayNumber;
  /** The first and the last day on which a slot may start, in the viewer's zone. */
  readonly firstDay: DayNumber;
  readonly lastDay: DayNumber;
  readonly #calendar: Calendar;
  readonly #rules: BookingRules;
  readonly #viewerZone: Zone;
  readonly #buffer: { before: number; after: number };
  readonly #endOfNotice: number;
  /** A slot starts at or after the first of these, and before the second. */
  readonly #startsFrom: number;
  readonly #startsBefore: number;
  readonly #endOfData: number;

  constructor(calendar: Calendar, rules: BookingRules, viewerZone: Zone, now: number) {
    const { notice, min = FIRST_DAY, max = LAST_DAY, daysAhead = Infinity } = rules;
    const { duration, ...buffer } = slotLengths(calendar, rules);
    const zone = getZone(calendar.timeZone);
    const { firstYear, lastYear } = calendarCoverage(calendar);

    this.duration = duration;
    this.#calendar = calendar;
    this.#rules = rules;
    this.#viewerZone = viewerZone;
    this.#buffer = buffer;
    this.#endOfNotice = now + notice;
    this.#endOfData = zone.startOf(dayNumber(lastYear + 1, 1, 1));
    // With `align: 'range'` the first slot starts right here, so this is a whole minute.
    this.#startsFrom = Math.max(
      Math.ceil(this.#endOfNotice / MINUTE) * MINUTE,
      zone.startOf(Math.max(min, dayNumber(firstYear, 1, 1))),
    );
    this.#startsBefore = Math.min(
      zone.startOf(Math.min(max, zone.dayOf(now) + daysAhead) + 1),
      this.#endOfData,
    );

    this.today = viewerZone.dayOf(now);
    this.firstDay = Math.min(viewerZone.dayOf(this.#startsFrom), LAST_DAY);
    this.lastDay = Math.max(this.firstDay, Math.min(viewerZone.dayOf(this.#startsBefore - 1), LAST_DAY));
  }

  /** The free slots that start at or after `from`, and before `to`. */
  #startingBetween(from: number, to: number): Interval[] {
    const first = Math.max(from, this.#startsFrom);
    const last = Math.min(to, this.#startsBefore) - 1;
    if (last < first) return [];
    return this.#calendar.slots(first, Math.min(last + this.duration, this.#endOfData), this.#rules);
  }

  #boundsOf(month: DayNumber): [start: number, end: number] {
    return [this.#viewerZone.startOf(month), this.#viewerZone.startOf(addMonths(month, 1))];
  }

  /** Every date of a month, with its free slots. */
  daysOf(month: DayNumber): SlotPickerDay[] {
    const days = Array.from({ length: addMonths(month, 1) - month }, (_, index) => ({
      date: formatDay(month + index),
      slots: [] as Interval[],
    }));
    for (const slot of this.#startingBetween(...this.#boundsOf(month))) {
      days[this.#viewerZone.dayOf(slot.start.getTime()) - month]?.slots.push(slot);
    }
    return days;
  }

  /** The first day with a free slot in the months from `from` to `to`, by default as far as a search goes. */
  firstFreeDay(from: DayNumber, to = addMonths(from, MONTHS_SEARCHED)): DayNumber | undefined {
    for (let month = from; month <= Math.min(to, this.lastDay); month = addMonths(month, 1)) {
      const [slot] = this.#startingBetween(...this.#boundsOf(month));
      if (slot) return this.#viewerZone.dayOf(slot.start.getTime());
    }
    return undefined;
  }

  /** The month of the first free slot, from a month on. It looks no further however late that month is. */
  firstFreeMonth(from: DayNumber | undefined): DayNumber {
    const firstMonth = startOfMonth(this.firstDay);
    const start = Math.max(from ?? firstMonth, firstMonth);
    return startOfMonth(this.firstFreeDay(start, addMonths(firstMonth, MONTHS_SEARCHED)) ?? start);
  }

  availabilityOf(start: number): SlotAvailability {
    if (start < this.#endOfNotice) return 'passed';
    return this.#startingBetween(start, start + 1).length > 0 ? 'free' : 'unavailable';
  }

  /** The time in which a busy interval can take a slot that starts at or after `from`, and before `to`. */
  #reachOf(from: number, to: number): Interval {
    const zone = getZone(this.#calendar.timeZone);
    // `maxPerDay` counts whole dates of the calendar's zone.
    const startOfFirstDate = zone.startOf(zone.dayOf(from));
    const endOfLastDate = zone.startOf(zone.dayOf(to - 1) + 1);
    return {
      start: new Date(Math.min(from - this.#buffer.before, startOfFirstDate)),
      end: new Date(Math.max(to + this.duration + this.#buffer.after, endOfLastDate)),
    };
  }

  /** A month, with the time in which a busy interval can take one of its slots. */
  rangeOf(month: DayNumber): SlotRange {
    return {
      from: formatDay(month),
      to: formatDay(addMonths(month, 1) - 1),
      ...this.#reachOf(...this.#boundsOf(month)),
    };
  }

  /** Whether the bookings of a range are all that can take the slot at `start`. */
  canCheck(start: number, range: Interval): boolean {
    const reach = this.#reachOf(start, start + 1);
    return range.start <= reach.start && reach.end <= range.end;
  }

  /** Returns the function that says how many more can book a slot. It says nothing unless `capacity` is above 1. */
  placeCounter(): (slot: Interval) => number | undefined {
    const { capacity = 1, busy = [] } = this.#rules;
    if (capacity === 1 || capacity === Infinity) return () => undefined;
    const zone = getZone(this.#calendar.timeZone);
    const bookings = busy.map(({ start, end }) => ({ start: toTime(start, zone), end: toTime(end, zone) }));
    return ({ start, end }) =>
      capacity -
      mostAtOnce(bookings, start.getTime() - this.#buffer.before, end.getTime() + this.#buffer.after);
  }
}

/** The most intervals that overlap at one instant from `from` to `to`. */
function mostAtOnce(intervals: readonly { start: number; end: number }[], from: number, to: number): number {
  const changes = intervals
    .filter(({ start, end }) => Math.max(start, from) < Math.min(end, to))
    .flatMap(({ start, end }) => [
      { time: start, change: 1 },
      { time: end, change: -1 },
    ])
    .sort((a, b) => a.time - b.time || a.change - b.change);
  let count = 0;
  let most = 0;
  for (const { change } of changes) {
    count += change;
    most = Math.max(most, count);
  }
  return most;
}
