'use client';
import type { Calendar, Instant } from '@daybook/core';
import { getZone, openStateAt } from '@daybook/core/internal';
import { useCallback } from 'react';
import { useCalendarClock } from '../foundation/internal';
import { changesOfReason } from './describeStatus';

/**
 * The instant to describe: `now`, or else the clock as of the last opening, closing, midnight or change of
 * the reason for being closed. With `beforeClosing`, it also moves on that many milliseconds before each closing.
 */
export function useOpeningClock(
  calendar: Calendar | undefined,
  now: Instant | undefined,
  viewerZone: string | undefined,
  beforeClosing = 0,
): number | undefined {
  const nextChange = useCallback(
    (time: number) => {
      if (!calendar) return undefined;
      // At midnight "tomorrow" becomes today, in the calendar's zone and in the viewer's.
      const changes = [calendar.timeZone, viewerZone ?? calendar.timeZone]
        .map((name) => getZone(name))
        .map((zone): number => zone.startOf(zone.dayOf(time) + 1));
      const { isOpen, until } = openStateAt(calendar, time);
      if (until) changes.push(until.getTime());
      if (until && isOpen) changes.push(until.getTime() - beforeClosing);
      const allChanges = isOpen ? changes : changes.concat(changesOfReason(calendar, time));
      return allChanges.reduce((next, change) => (change > time && change < next ? change : next), Infinity);
    },
    [calendar, viewerZone, beforeClosing],
  );
  return useCalendarClock(calendar?.timeZone, now, nextChange);
}
