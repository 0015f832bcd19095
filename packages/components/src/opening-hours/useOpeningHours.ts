'use client';
import type { AllowNull, Calendar, DaybookError, Definition, Instant } from '@daybook/core';
import { formatDay, getZone, readDefinition, refuse, toDay, withoutNulls } from '@daybook/core/internal';
import { useCalendar } from '@daybook/react';
import { attempt } from '@daybook/react/internal';
import { useContext, useMemo } from 'react';
import {
  type DaybookSettings,
  SettingsContext,
  commonMessages,
  intl,
  unannouncedYear,
  useMessages,
  useTimeZone,
} from '../foundation/internal';
import { type OpeningStatus, describeStatus } from './describeStatus';
import { type OpeningHoursTable, hoursTables } from './hoursTables';
import { useOpeningClock } from './useOpeningClock';
import { type Wording, useWording } from './useWording';

/** Options of `useOpeningHours`. */
export interface OpeningHoursOptions extends Pick<DaybookSettings, 'holidaySets'> {
  /** A definition or a calendar. While it is `undefined`, the hours are loading. */
  calendar: Definition | Calendar | undefined;
  /** Describes this instant instead of following the clock, on the server too. */
  now?: Instant;
  /** How far to look for special hours and a new season, up to 366. 30 by default. */
  daysAhead?: number;
  /** The most rows of special hours. 5 by default. */
  maxExceptions?: number;
}

/** Opening hours, ready to show. */
export interface OpeningHoursState {
  status: 'pending' | 'success' | 'error';
  isLoading: boolean;
  error: DaybookError | null;
  /** Loads again after a failure. */
  retry(): void;
  /** Known once the status is `'success'`. */
  current: OpeningStatus | undefined;
  /** The usual hours, then the special ones. The week is there even while holidays load or after they fail to. */
  tables: OpeningHoursTable[];
  /** There may be special hours that are not known yet, because the holidays or today's date are not. */
  awaitsExceptions: boolean;
  /** Names the calendar's zone, if the viewer's clock differs from it. Otherwise empty. */
  zoneNote: string;
  /** Says so if the days ahead reach a year whose holidays are not yet announced. Otherwise empty. */
  provisionalNote: string;
}

type Description = Pick<OpeningHoursState, 'current' | 'tables' | 'zoneNote' | 'provisionalNote'>;

const NO_DESCRIPTION: Description = { current: undefined, tables: [], zoneNote: '', provisionalNote: '' };

function checkCount(name: string, count: number): number {
  return Number.isInteger(count) && count >= 0 && count <= 366
    ? count
    : refuse('invalid-argument', count, `a whole number from 0 to 366 as ${name}`);
}

function mayHaveExceptions(definition: Definition | undefined): boolean {
  if (!definition) return true;
  const { regions, holidays, overrides, timeOff } = definition;
  return [regions, holidays, overrides, timeOff].some((part) => Object.keys(part ?? {}).length > 0);
}

/** Names the calendar's zone, if the viewer's clock differs from it at any of the times. */
function describeZone(
  timeZone: string,
  viewerZone: string,
  times: number[],
  { localeSettings, t }: Wording,
): string {
  if (times.every((time) => getZone(timeZone).toWall(time) === getZone(viewerZone).toWall(time))) return '';
  const format = intl(Intl.DateTimeFormat, localeSettings.locale, {
    timeZone,
    timeZoneName: 'longGeneric',
  } as const);
  const name = format.formatToParts(times[0]).find(({ type }) => type === 'timeZoneName');
  return t('zone', { zone: name?.value ?? timeZone });
}

/**
 * `OpeningHours` without its markup. The locale, messages and viewer's zone come from `DaybookProvider`.
 * It renders again at each opening, closing and midnight.
 *
 * @example
 * ```tsx
 * import { useOpeningHours } from 'daybook/components';
 *
 * export function Footer() {
 *   const { tables } = useOpeningHours({ calendar: { timeZone: 'Europe/Berlin' } });
 *   return tables[0]?.rows.map((row) => <p key={row.label}>{`${row.label} ${row.hours.join(', ')}`}</p>);
 * }
 * ```
 */
export function useOpeningHours(options: AllowNull<OpeningHoursOptions>): OpeningHoursState {
  const { calendar: input, now, holidaySets, ...counts } = withoutNulls<OpeningHoursOptions>(options);
  const daysAhead = checkCount('daysAhead', counts.daysAhead ?? 30);
  const maxExceptions = checkCount('maxExceptions', counts.maxExceptions ?? 5);
  const { calendar, error: loadError, retry } = useCalendar(input, { holidaySets });
  // The week can be shown while a definition waits for its holidays.
  const isWaiting = !calendar && (!loadError || loadError.code === 'load-failed');
  const waitingDefinition = useMemo(
    () => (isWaiting && input ? readDefinition(input) : undefined),
    [isWaiting, input],
  );
  const definition = calendar ? calendar.definition : waitingDefinition;
  const viewerZone = useTimeZone();
  const time = useOpeningClock(calendar, now, viewerZone);
  const pinnedToday = useContext(SettingsContext).today;
  const present = time ?? pinnedToday;
  const wording = useWording(calendar, { holidaySets });
  const common = useMessages('common', commonMessages);

  const { value: description = NO_DESCRIPTION, error: descriptionError } = useMemo(() => {
    function describe(): Description {
      const timeZone = (calendar ?? definition)?.timeZone;
      const day = timeZone && present !== undefined ? toDay(present, getZone(timeZone)) : undefined;
      const today = day === undefined ? undefined : formatDay(day);
      const tables = hoursTables({ definition, calendar, today }, { daysAhead, maxExceptions }, wording);
      if (!calendar || day === undefined) return { ...NO_DESCRIPTION, tables };

      const year = unannouncedYear(calendar, day, day + Math.max(daysAhead - 1, 0));
      // As a number, the year would get a thousands separator.
      const provisionalNote = year === undefined ? '' : common('notAnnounced', { year: String(year) });
      if (time === undefined) return { ...NO_DESCRIPTION, tables, provisionalNote };

      const current = describeStatus(calendar, time, viewerZone, wording);
      // Hours that never change read the same in every zone.
      const hoursChange = current.until !== null || tables.some(({ kind }) => kind === 'exceptions');
      const times = [time, current.until?.getTime() ?? time];
      const zoneNote =
        viewerZone && hoursChange ? describeZone(calendar.timeZone, viewerZone, times, wording) : '';
      return { current, tables, zoneNote, provisionalNote };
    }
    return attempt(describe);
  }, [calendar, definition, time, present, viewerZone, daysAhead, maxExceptions, wording, common]);

  const error = descriptionError ?? loadError;
  const areExceptionsKnown = error !== null || (calendar !== undefined && present !== undefined);
  const wantsExceptions = daysAhead > 0 && maxExceptions > 0;
  const statusWithoutError = description.current ? 'success' : 'pending';
  return {
    ...description,
    status: error ? 'error' : statusWithoutError,
    isLoading: !error && !description.current,
    error,
    retry,
    awaitsExceptions: wantsExceptions && !areExceptionsKnown && mayHaveExceptions(definition),
  };
}
