'use client';
import type { DayNumber } from '@daybook/core/internal';
import { useMemo, useState } from 'react';
import type { SlotSearch } from './SlotSearch';

/**
 * The first day of the month that has the first free time. Unless `hasAllBusy`, it only moves forward until
 * `resetKey` changes: a full month looks free again once the app has dropped its bookings.
 */
export function useOpeningMonth(
  search: SlotSearch | undefined,
  resetKey: string,
  hasAllBusy: boolean,
): DayNumber | undefined {
  // React 18 hydrates with other ids than the server's if a component that calls `useId` sets state in its first render.
  const [reached, setReached] = useState(() => ({ month: search?.firstFreeMonth(undefined), resetKey }));
  const reachedMonth = reached.resetKey === resetKey ? reached.month : undefined;
  const from = hasAllBusy ? undefined : reachedMonth;
  const month = useMemo(() => search?.firstFreeMonth(from), [search, from]);
  if (month !== undefined && month !== reachedMonth) setReached({ month, resetKey });
  return month;
}
