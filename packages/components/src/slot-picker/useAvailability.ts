'use client';
import { useMemo, useState } from 'react';
import type { SlotSearch } from './SlotSearch';
import type { SlotAvailability } from './types';

interface AvailabilityInput {
  search: SlotSearch | undefined;
  start: number | undefined;
  /** Changes with the calendar and the rules, and so ends what was known of the slot. */
  checkKey: string;
  /** Whether `busy` has every booking that could take the slot. */
  isBusyComplete: boolean;
  /** Whether the times of the slot's month are on screen. */
  isInView: boolean;
}

interface Availability {
  /** Undefined while the slot has not been checked. */
  availability: SlotAvailability | undefined;
  /** Notes that a start was picked among the times on offer, which counts as its check. */
  markOffered(start: number): void;
}

/**
 * Whether the chosen slot can still be booked. An app may drop the `busy` of a month that is out of view or loading
 * again, so the last result stands until the slot can be checked again.
 */
export function useAvailability(input: AvailabilityInput): Availability {
  const { search, start, checkKey, isBusyComplete, isInView } = input;
  const keyOf = (time: number | undefined): string => `${time} ${checkKey}`;
  const key = keyOf(start);
  const found = useMemo(
    () => (start === undefined ? undefined : search?.availabilityOf(start)),
    [search, start],
  );

  // A parent may set the value late, so this waits for it.
  const [offeredKey, setOfferedKey] = useState<string>();
  const wasOffered = offeredKey === key;
  if (wasOffered) setOfferedKey(undefined);

  function resultAfter(known: SlotAvailability | undefined): SlotAvailability | undefined {
    if (found !== 'free') return found;
    if (known === 'unavailable') return isBusyComplete && isInView ? 'free' : known;
    return known === 'free' || isBusyComplete || wasOffered ? 'free' : undefined;
  }

  const [last, setLast] = useState({ key, availability: resultAfter(undefined) });
  const availability = resultAfter(last.key === key ? last.availability : undefined);
  if (search && (key !== last.key || availability !== last.availability)) setLast({ key, availability });

  return { availability, markOffered: (time) => setOfferedKey(keyOf(time)) };
}
