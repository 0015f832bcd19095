'use client';
import { useKeyed } from '@daybook/react/internal';
import { useEffect, useState } from 'react';
import { useEvent } from '../foundation/internal';
import type { SlotPickerOptions, SlotRange } from './types';

/** An app that neither loads nor changes `busy` within this time already had the bookings of a new range. */
const ANSWER_WAIT = 1000;

/**
 * Reports the range in view, and returns the range that `busy` is complete for. That lags behind: the app learns of a
 * range in an effect, and may start to load it later still.
 */
export function useLoadedRange(
  { onVisibleRangeChange, isLoading }: SlotPickerOptions,
  rangeInView: SlotRange | undefined,
  isZoneKnown: boolean,
  busyKey: string,
): SlotRange | undefined {
  const wanted = onVisibleRangeChange && rangeInView;
  const range = useKeyed(JSON.stringify(wanted), () => wanted);
  const [reported, setReported] = useState(range);
  const report = useEvent(() => {
    setReported(range);
    // The range is not reported for a zone that only stands in.
    if (range && isZoneKnown) onVisibleRangeChange?.(range);
  });
  useEffect(report, [range, isZoneKnown, report]);

  const [last, setLast] = useState({ range: isLoading ? undefined : range, busyKey });
  const isAnswered = last.range === undefined || last.busyKey !== busyKey;
  const rangeOfBusy = isAnswered ? (reported ?? range) : last.range;
  const loaded = isLoading ? undefined : rangeOfBusy;
  if (loaded !== last.range || busyKey !== last.busyKey) setLast({ range: loaded, busyKey });

  useEffect(() => {
    if (!loaded || loaded === reported) return;
    const timer = setTimeout(() => setLast({ range: reported, busyKey }), ANSWER_WAIT);
    return () => clearTimeout(timer);
  }, [loaded, reported, busyKey]);

  return loaded;
}
