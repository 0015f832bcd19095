'use client';
import type { AllowNull, Calendar, DaybookError, Definition, Duration, Instant } from '@daybook/core';
import { MINUTE, getZone, withoutNulls } from '@daybook/core/internal';
import { useCalendar } from '@daybook/react';
import { attempt } from '@daybook/react/internal';
import { useMemo } from 'react';
import { type DaybookSettings, toElapsedTime, useMessages, useTimeZone } from '../foundation/internal';
import { type OpeningStatus, describeChange, describeStatus } from '../opening-hours/describeStatus';
import { useOpeningClock } from '../opening-hours/useOpeningClock';
import { useWording } from '../opening-hours/useWording';
import { openBadgeMessages } from './messages';

/** Options of `useOpenBadge`. */
export interface OpenBadgeOptions extends Pick<DaybookSettings, 'holidaySets'> {
  /** A definition or a calendar. While it is `undefined`, the badge is loading. */
  calendar: Definition | Calendar | undefined;
  /** Describes this instant instead of following the clock, on the server too. */
  now?: Instant;
  /** How long before a closing it says "closing soon". 30 minutes by default, and 0 turns it off. */
  closingSoonWithin?: Duration;
}

/** What a badge says. Its `text` is, for example, "Open until 17:00". */
export interface OpenBadgeStatus extends OpeningStatus {
  state: 'open' | 'closing-soon' | 'closed';
}

/** A badge's status, with its loading state. */
export interface OpenBadgeState {
  status: 'pending' | 'success' | 'error';
  isLoading: boolean;
  error: DaybookError | null;
  /** Loads again after a failure. */
  retry(): void;
  /** Known once the status is `'success'`. */
  current: OpenBadgeStatus | undefined;
}

const DEFAULT_CLOSING_SOON = 30 * MINUTE;

/**
 * `OpenBadge` without its markup. The locale, messages and viewer's zone come from `DaybookProvider`.
 * It renders again only when its text changes, and all its uses on a page share one timer.
 *
 * @example
 * ```tsx
 * import { useOpenBadge } from 'daybook/components';
 *
 * export function OrderButton() {
 *   const { current } = useOpenBadge({ calendar: { timeZone: 'Europe/Berlin' } });
 *   return <button disabled={current?.state !== 'open'}>Order now</button>;
 * }
 * ```
 */
export function useOpenBadge(options: AllowNull<OpenBadgeOptions>): OpenBadgeState {
  const { calendar: input, now, closingSoonWithin, holidaySets } = withoutNulls<OpenBadgeOptions>(options);
  const warningTime =
    closingSoonWithin === undefined
      ? DEFAULT_CLOSING_SOON
      : toElapsedTime('closingSoonWithin', closingSoonWithin);
  const { calendar, error: loadError, retry } = useCalendar(input, { holidaySets });
  const viewerZone = useTimeZone();
  const time = useOpeningClock(calendar, now, viewerZone, warningTime);
  const wording = useWording(calendar, { holidaySets });
  const t = useMessages('openBadge', openBadgeMessages);

  const { value: current, error: statusError } = useMemo(() => {
    function describe(): OpenBadgeStatus | undefined {
      if (!calendar || time === undefined) return undefined;
      const opening = describeStatus(calendar, time, viewerZone, wording);
      if (!opening.isOpen) return { ...opening, state: 'closed' };
      if (!opening.until) return { ...opening, state: 'open' };

      const closing = { at: opening.until.getTime(), now: time, isClosing: true };
      const when = describeChange(wording.localeSettings, getZone(calendar.timeZone), closing);
      const openUntil = t(when.day ? 'openUntilDay' : 'openUntil', when);
      return closing.at - time <= warningTime
        ? { ...opening, state: 'closing-soon', text: t('closingSoon', { openUntil }) }
        : { ...opening, state: 'open', text: openUntil };
    }
    return attempt(describe);
  }, [calendar, time, viewerZone, warningTime, wording, t]);

  const error = loadError ?? statusError;
  if (error) return { status: 'error', isLoading: false, error, retry, current: undefined };
  return { status: current ? 'success' : 'pending', isLoading: !current, error, retry, current };
}
