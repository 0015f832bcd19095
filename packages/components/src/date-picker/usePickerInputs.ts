'use client';
import { choice, isObject, refuse } from '@daybook/core/internal';
import { useEffect } from 'react';
import type { DateFieldState } from '../date-field/types';
import { type TypedDate, useTypedDate } from '../date-field/useTypedDate';
import { commonMessages } from '../foundation/messages';
import { useEvent } from '../foundation/useEvent';
import { useMessages } from '../foundation/useMessages';
import type { DayRange } from '../month-grid/types';
import { useGridMessages } from '../month-grid/useGridMessages';
import type { DatePickerOptions } from './types';
import type { DayRules } from './useDayRules';
import { usePickerMessages } from './usePickerMessages';
import { isWholeRange, useRangeEnds } from './useRangeEnds';

/** One text input of a date picker. */
export interface DatePickerInput {
  /** Spread these on an `<input>`. */
  inputProps: DateFieldState['inputProps'];
  /** The error to show. */
  problem: string | undefined;
  /** Why a form must not be submitted. It is also set while text is half typed, an end is missing or holidays load. */
  validationMessage: string | undefined;
}

export interface PickerInputs {
  /** The only input, or that of a range's first day. */
  start: DatePickerInput;
  /** Undefined unless in range mode. */
  end: DatePickerInput | undefined;
  /** The value, or the end of a range that is there. One day is a range from itself to itself. */
  selected: DayRange | undefined;
  /** What a form submits: what the inputs show, if that is valid. */
  submitted: DayRange | undefined;
  /** `submitted` is out of date until the parent sets the value that it was given. */
  isAwaitingParent: boolean;
  /** The date of the first input that shows one, valid or not. */
  shownDate: string | undefined;
  /** What is left to do when nothing is wrong: to choose the other end, or to wait for the holidays. */
  pendingStep: string | undefined;
  select(range: DayRange): void;
  reset(): void;
}

/** As in a native field, a value from the app that breaks the limits is invalid too. */
const problemOf = (field: TypedDate): string | undefined =>
  field.hasDraft ? field.problem : field.shownProblem;

/** The value of a date picker, and the one or two inputs in which it is typed. */
export function usePickerInputs(
  options: DatePickerOptions & { disabled?: boolean },
  rules: DayRules,
): PickerInputs {
  const { dates } = rules;
  // As in a native field, the limits do not apply to a value that cannot be edited.
  const isLocked = options.readOnly || options.disabled;
  const { min, max, problemOn, isWaiting }: Partial<DayRules> = isLocked ? {} : rules;
  choice('selectionMode', options.selectionMode ?? 'single', ['single', 'range']);
  const t = usePickerMessages();
  const gridText = useGridMessages();
  const common = useMessages('common', commonMessages);
  const isRange = options.selectionMode === 'range';
  const given = options.value ?? options.defaultValue;
  if (!isRange && isObject(given) && Object.hasOwn(given, 'from')) {
    refuse('invalid-argument', given, 'one date, or selectionMode="range" for a range');
  }
  const {
    ends,
    isUnfinished,
    setEnds,
    reset: resetEnds,
  } = useRangeEnds(isRange ? options : undefined, dates);

  const limits = { min, max, required: options.required, readOnly: options.readOnly };
  const checks = { problemOn, isWaiting, isLocked };
  const first: TypedDate = useTypedDate(
    isRange
      ? { ...limits, value: ends.from, onChange: (from) => setEnds({ from }, second.shownProblem) }
      : { ...limits, value: options.value, defaultValue: options.defaultValue, onChange: options.onChange },
    dates,
    { ...checks, expected: { from: min } },
  );
  const second: TypedDate = useTypedDate(
    { ...limits, value: ends.to, onChange: (to) => setEnds({ to }, first.shownProblem) },
    dates,
    { ...checks, expected: ends.from ? { from: ends.from, year: parseInt(ends.from) } : { from: min } },
  );
  const last = isRange ? second : first;

  const from = dates.toOptionalDate(first.value) ?? last.value;
  const to = last.value || from;
  const shown = { from: first.shown ?? '', to: last.shown ?? '' };
  const reversed = shown.to && shown.from > shown.to ? t('reversed') : undefined;

  const waiting =
    isWaiting && (shown.from || shown.to) ? (rules.error?.message ?? common('loading')) : undefined;
  const missingStart = shown.to && !shown.from ? t('chooseStart') : undefined;
  const missingEnd = shown.from && !shown.to ? gridText('chooseEnd') : undefined;
  const isTyping = first.hasDraft || last.hasDraft;
  const isValid =
    isWholeRange(shown) && !first.shownProblem && !last.shownProblem && !(isWaiting && isTyping);

  // The problem of an end can go without that end being entered again: by Escape, or when a limit moves.
  const hasBecomeValid = isUnfinished && isValid && !isTyping && !isLocked && !isWaiting;
  const finishRange = useEvent(() => setEnds({}));
  useEffect(() => {
    if (hasBecomeValid) finishRange();
  }, [hasBecomeValid, finishRange]);

  return {
    start: {
      inputProps: first.inputProps,
      problem: problemOf(first),
      validationMessage: first.shownProblem ?? missingStart ?? waiting,
    },
    end: isRange
      ? {
          inputProps: last.inputProps,
          problem: problemOf(last) ?? (isTyping ? undefined : reversed),
          validationMessage: last.shownProblem ?? reversed ?? missingEnd,
        }
      : undefined,
    selected: from ? { from, to: to < from ? from : to } : undefined,
    submitted: isValid ? shown : undefined,
    isAwaitingParent: !isRange && first.isAwaitingParent,
    shownDate: shown.from || shown.to || undefined,
    pendingStep: missingStart ?? missingEnd ?? waiting,
    select(range) {
      if (!isRange) return first.select(range.from);
      first.dropDraft();
      last.dropDraft();
      setEnds(range);
    },
    reset() {
      first.reset();
      if (!isRange) return;
      last.reset();
      resetEnds();
    },
  };
}
