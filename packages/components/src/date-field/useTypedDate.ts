'use client';
import type { DateInput, IsoDate } from '@daybook/core';
import { choice } from '@daybook/core/internal';
import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import type { DateReader } from '../foundation/dateProps';
import { useEscape } from '../foundation/layers/escape';
import { useLocale, useToday } from '../foundation/settings';
import { useControllable } from '../foundation/state/useControllable';
import { useEvent } from '../foundation/useEvent';
import { useMessages } from '../foundation/useMessages';
import {
  type DateFieldKind,
  type ExpectedDates,
  isFullDate,
  readValue,
  stepValue,
  withoutYear,
  writeValue,
} from './dateText';
import { dateFieldMessages } from './messages';
import type { DateFieldOptions, DateFieldState } from './types';

/** What a date picker adds to the limits of a field. */
interface DateChecks {
  /** Why a date within the limits cannot be chosen. */
  problemOn?(date: IsoDate): string | undefined;
  /** `problemOn` cannot answer yet. A date that is entered waits until it can. */
  isWaiting?: boolean;
  expected?: ExpectedDates;
  /** The field cannot be edited and has no limits now, so text that was typed and refused is dropped. */
  isLocked?: boolean;
}

export interface TypedDate extends DateFieldState {
  /** Whether the field shows typed text in place of its value. */
  hasDraft: boolean;
  /** What the text on screen means, valid or not. Undefined if it cannot be read. */
  shown: string | undefined;
  /** Why `shown` is invalid. Unlike `problem`, it is also set while the user types, and for a given value. */
  shownProblem: string | undefined;
  /** `value` is out of date: `onChange` was given another, and the parent has yet to set it. */
  isAwaitingParent: boolean;
  /** Sets the value, and drops what was typed. */
  select(value: string): void;
  dropDraft(): void;
}

/** Text that has been typed over a value. */
interface Draft {
  text: string;
  revision: number;
  /** The text when Enter or leaving the field last failed to make it the value. */
  enteredText?: string;
}

const KINDS: readonly DateFieldKind[] = ['date', 'month-day', 'date-or-month-day', 'pattern'];

const DAYS_BY_KEY: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

/** How far an arrow key looks for a day that can be chosen. */
const MOST_SKIPPED_DAYS = 366;

const DATE_AND_TIME = /^\d{4}-\d\d-\d\d[T ]\d/i;

/** Text stays as it is, since it may be a month and day or a pattern. An instant or a date object becomes its date. */
function toValue(input: DateInput, accepts: DateFieldKind, { toIsoDate }: DateReader): string {
  if (typeof input === 'string' && !DATE_AND_TIME.test(input)) return input;
  const date = toIsoDate(input);
  return accepts === 'month-day' ? withoutYear(date) : date;
}

/** The text, the value and the keys of an input in which a date is typed. */
export function useTypedDate(
  options: DateFieldOptions,
  dates: DateReader,
  checks: DateChecks = {},
): TypedDate {
  const { required, readOnly } = options;
  const accepts = choice('accepts', options.accepts ?? 'date', KINDS);
  const min = dates.toOptionalDate(options.min);
  const max = dates.toOptionalDate(options.max);
  const valueOf = (input: DateInput | null | undefined): string => toValue(input ?? '', accepts, dates);
  const givenValue = options.value === undefined ? undefined : valueOf(options.value);
  const defaultValue = valueOf(options.defaultValue);
  const locale = useLocale();
  const t = useMessages('dateField', dateFieldMessages);
  // Today is unknown only on the server and while hydrating, when nothing can be typed.
  const today = useToday(dates.timeZone)!;

  const [stored, setValue, { requested, revision, latest }] = useControllable<DateInput>(
    givenValue,
    options.defaultValue ?? '',
    (next) => options.onChange?.(valueOf(next)),
    { empty: '' },
  );
  // A default is read in each render, since a server does not know the viewer's zone.
  const value = valueOf(stored);
  const valueText = writeValue(locale, value);

  const [draft, setDraft] = useState<Draft>();
  if (draft && (draft.revision !== revision || checks.isLocked)) setDraft(undefined);
  const dropDraft = (): void => setDraft(undefined);
  const input = useRef<HTMLInputElement>(undefined);
  useEscape(input, draft !== undefined, dropDraft);

  function read(text: string): string | undefined {
    if (!text.trim()) return required ? undefined : '';
    return text === valueText ? value : readValue(locale, text, accepts, today, checks.expected);
  }

  function problemWith(candidate: string | undefined): string | undefined {
    if (candidate === undefined) {
      const example = writeValue(locale, accepts === 'month-day' ? '12-24' : `${parseInt(today)}-12-24`);
      return t(accepts === 'pattern' ? 'invalidPattern' : 'invalid', { example, pattern: '*-*-01' });
    }
    if (!isFullDate(candidate)) return undefined;
    if (min && candidate < min) return t('tooEarly', { date: writeValue(locale, min) });
    if (max && candidate > max) return t('tooLate', { date: writeValue(locale, max) });
    return checks.problemOn?.(candidate);
  }

  const shown = draft ? read(draft.text) : value;
  const shownProblem = problemWith(shown);
  const isAcceptable = shown !== undefined && !shownProblem && !(checks.isWaiting && shown !== '');

  function select(next: string): void {
    dropDraft();
    setValue(next);
  }

  const commit = useEvent(() => {
    if (!draft) return;
    if (isAcceptable) select(shown);
    else setDraft({ ...draft, enteredText: draft.text });
  });

  // In a picker, entered text can become valid without being touched: when the holidays arrive, or a limit moves.
  const isUntouched = draft !== undefined && draft.text === draft.enteredText;
  const hasBecomeValid = checks.problemOn !== undefined && isUntouched && isAcceptable;
  useEffect(() => {
    if (hasBecomeValid) commit();
  }, [hasBecomeValid, commit]);

  const isBeyondLimits = (date: string): boolean =>
    isFullDate(date) && Boolean((min && date < min) || (max && date > max));

  /** The first valid value from `start` in a direction. A start beyond a limit is moved to that limit. */
  function firstValid(start: string, direction: number): string | undefined {
    let candidate: string | undefined = start;
    let step = direction;
    if (isBeyondLimits(start)) [candidate, step] = min && start < min ? [min, 1] : [max, -1];
    for (let skipped = 0; skipped < MOST_SKIPPED_DAYS; skipped++) {
      if (!candidate || isBeyondLimits(candidate)) break;
      if (!problemWith(candidate)) return candidate;
      candidate = stepValue(candidate, step);
    }
    return undefined;
  }

  function stepBy(days: number): void {
    if (checks.isWaiting) return;
    // A late parent may not have set the value of the last step yet.
    const current = draft ? shown : valueOf(latest());
    const isEmpty = draft ? !draft.text.trim() : current === '';
    const todaysValue = accepts === 'month-day' ? withoutYear(today) : today;
    const start = isEmpty ? todaysValue : current && stepValue(current, days);
    const next = start && firstValid(start, days);
    if (next) select(next);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key } = event;
    const days = DAYS_BY_KEY[key];
    if (readOnly || event.nativeEvent.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
    if (days) stepBy(days);
    // With nothing typed, Enter belongs to the form around the field.
    else if (draft && key === 'Enter') commit();
    // The Escape layer needs an element, and the change events of an app's own control may have none.
    else if (draft && key === 'Escape') dropDraft();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return {
    value,
    hasDraft: draft !== undefined,
    shown,
    shownProblem,
    isAwaitingParent: valueOf(requested) !== value,
    problem: draft?.enteredText === undefined ? undefined : shownProblem,
    select,
    dropDraft,
    inputProps: {
      value: draft?.text ?? valueText,
      required,
      readOnly,
      onChange({ target }) {
        if (target.ownerDocument) input.current = target;
        setDraft({ ...draft, text: target.value, revision });
      },
      onBlur: () => commit(),
      onKeyDown,
    },
    reset() {
      dropDraft();
      if (givenValue === undefined) setValue(defaultValue);
    },
  };
}
