'use client';
import type { Calendar, DaybookError } from '@daybook/core';
import { MINUTE, getZone, readDate } from '@daybook/core/internal';
import { attempt, contentKey, startOfNext, useKeyed } from '@daybook/react/internal';
import { useCallback, useMemo } from 'react';
import { toElapsedTime, useCalendarClock, useDateReader } from '../foundation/internal';
import { type BookingRules, SlotSearch, outOfDataError } from './SlotSearch';
import { checkBusy, checkSlotOptions } from './checkSlotOptions';
import type { SlotPickerOptions } from './types';

interface CurrentSearch {
  /** Undefined until the calendar and the present are known, and with an error. */
  search: SlotSearch | undefined;
  /** Bookings and the clock can go wrong while the page is in use. A throw would then lose the user's choice. */
  error: DaybookError | null;
  /** Changes with the rules, but not with `busy` or the clock. */
  rulesKey: string;
  /** Changes with the rules and with the calendar's definition. */
  checkKey: string;
  /** Changes with the content of `busy`. */
  busyKey: string;
}

/** The search for the options, as of the present minute. Equal options that are written inline keep the same one. */
export function useSlotSearch(
  options: SlotPickerOptions,
  calendar: Calendar | undefined,
  viewerZone: string,
): CurrentSearch {
  checkSlotOptions(options);
  const { duration, step, align = 'opening', buffer, capacity, maxPerDay, daysAhead } = options;
  const { timeZone, toOptionalDate } = useDateReader(options.calendar);
  const [min, max] = [options.min, options.max]
    .map(toOptionalDate)
    .map((date) => (date ? readDate(date) : undefined));
  const notice = toElapsedTime('notice', options.notice ?? 0);

  const ownRules = { duration, step, align, buffer, capacity, maxPerDay, notice, min, max, daysAhead };
  const rulesKey = contentKey(ownRules);
  // What an app still holds while it loads may be for another month or another calendar.
  const busy = options.isLoading ? undefined : options.busy;
  const busyKey = useMemo(() => contentKey(busy), [busy]);
  const rules = useKeyed(rulesKey + busyKey, (): BookingRules => ({ ...ownRules, busy }));
  const busyError = useKeyed(
    timeZone + busyKey,
    () => attempt(() => checkBusy(busy, getZone(timeZone))).error,
  );

  // A slot is still free at the very instant at which its notice begins, and has passed a millisecond later.
  const nextChange = useCallback(
    (time: number) => startOfNext(MINUTE, time + notice - 1) + 1 - notice,
    [notice],
  );
  const now = useCalendarClock(calendar?.timeZone, options.now, nextChange);

  const outcome = useMemo(() => {
    if (busyError || !calendar || now === undefined) return { search: undefined, error: busyError };
    const error = outOfDataError(calendar, now) ?? null;
    return { search: error ? undefined : new SlotSearch(calendar, rules, getZone(viewerZone), now), error };
  }, [busyError, calendar, rules, viewerZone, now]);

  // By content, since a calendar that is compiled inline is a new one in each render.
  const calendarKey = useMemo(() => contentKey(calendar?.definition), [calendar]);
  return { ...outcome, rulesKey, checkKey: calendarKey + rulesKey, busyKey };
}
