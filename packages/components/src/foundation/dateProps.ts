'use client';
import type { DateInput, IsoDate } from '@daybook/core';
import { findZone, formatDay, getZone, refuse, toDay } from '@daybook/core/internal';
import type { CalendarInput } from '@daybook/react';
import { useTimeZone } from './settings';

/** The zone in which a component's dates lie, and the function that reads its date props. */
export interface DateReader {
  timeZone: string;
  /** Reads all that the engine takes as a date. Throws `invalid-date` or `out-of-range`. */
  toIsoDate(date: DateInput): IsoDate;
  /** The same for an optional prop, where `null` and `''` mean that it is absent. */
  toOptionalDate(date: DateInput | null | undefined): IsoDate | undefined;
}

/** Reads date props in a zone. */
export function dateReaderFor(timeZone: string): DateReader {
  const toIsoDate = (date: DateInput): IsoDate => formatDay(toDay(date, getZone(timeZone)));
  return {
    timeZone,
    toIsoDate,
    toOptionalDate: (date) => (date == null || date === '' ? undefined : toIsoDate(date)),
  };
}

/** Reads date props in a calendar's zone, which is known before its holidays load, or else in the viewer's. */
export function useDateReader(calendar?: CalendarInput | null): DateReader {
  const viewerZone = useTimeZone();
  // A misspelt zone is reported with the rest of the definition's problems.
  return dateReaderFor(calendar && findZone(calendar.timeZone) ? calendar.timeZone : (viewerZone ?? 'UTC'));
}

/** Reads the props `min` and `max`. Throws `invalid-argument` if they are the wrong way round. */
export function readLimits(
  dates: DateReader,
  props: { min?: DateInput; max?: DateInput },
): { min: IsoDate | undefined; max: IsoDate | undefined } {
  const min = dates.toOptionalDate(props.min);
  const max = dates.toOptionalDate(props.max);
  if (min && max && min > max) refuse('invalid-argument', props.min, 'a min that is not after max');
  return { min, max };
}
