'use client';
import { isObject, refuse } from '@daybook/core/internal';
import type { DateReader } from '../foundation/dateProps';
import { useControllable } from '../foundation/state/useControllable';
import type { DayRange } from '../month-grid/types';
import type { PickerRange } from './types';

type RangeInput = NonNullable<PickerRange['value']>;

const NO_ENDS: DayRange = { from: '', to: '' };

/** Whether both ends are there, and in order. */
export const isWholeRange = ({ from, to }: DayRange): boolean => from !== '' && to !== '' && from <= to;

function readRange(range: RangeInput | null, { toOptionalDate }: DateReader): DayRange | null {
  if (!range) return null;
  if (!isObject(range) || !('from' in range)) refuse('invalid-argument', range, '{ from, to } in range mode');
  const from = toOptionalDate(range.from) ?? '';
  const to = toOptionalDate(range.to) ?? '';
  return from || to ? { from, to } : null;
}

/** Ends that make no range yet. They are dropped when the parent sets another value. */
interface Unfinished {
  ends: DayRange;
  revision: number;
}

interface RangeEnds {
  /** What the two fields hold. An end may be `''`, and they may be out of order. */
  ends: DayRange;
  /** The parent has not been told of `ends`. */
  isUnfinished: boolean;
  /** While the other end has a problem, the range stays unfinished. */
  setEnds(change: Partial<DayRange>, problemOfOtherEnd?: string): void;
  reset(): void;
}

/** The value of a range picker. Ends that make no range yet stay here, and the parent is not told of them. */
export function useRangeEnds(options: PickerRange | undefined, dates: DateReader): RangeEnds {
  const givenValue = options?.value === undefined ? undefined : readRange(options.value, dates);
  const [stored, setValue, { revision, latest }] = useControllable<RangeInput | null>(
    givenValue,
    options?.defaultValue ?? null,
    (next) => options?.onChange?.(readRange(next, dates)),
    // The second end is typed on what the first has left, so neither can wait for a late parent.
    { empty: null, optimistic: true },
  );
  const [unfinished, setUnfinished, { latest: latestUnfinished }] = useControllable<Unfinished | undefined>(
    undefined,
    undefined,
  );

  // A default is read in each render, since a server does not know the viewer's zone.
  const endsOf = (value: RangeInput | null, typed: Unfinished | undefined): DayRange =>
    typed?.revision === revision ? typed.ends : (readRange(value, dates) ?? NO_ENDS);

  return {
    ends: endsOf(stored, unfinished),
    isUnfinished: unfinished?.revision === revision,
    setEnds(change, problemOfOtherEnd) {
      // Both ends are set before the next render if they have waited for the holidays.
      const next = { ...endsOf(latest(), latestUnfinished()), ...change };
      const isEmpty = !next.from && !next.to;
      if (isEmpty || (isWholeRange(next) && !problemOfOtherEnd)) {
        setUnfinished(undefined);
        setValue(isEmpty ? null : next);
      } else {
        setUnfinished({ ends: next, revision });
      }
    },
    reset() {
      setUnfinished(undefined);
      if (givenValue === undefined) setValue(readRange(options?.defaultValue ?? null, dates));
    },
  };
}
