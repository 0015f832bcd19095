'use client';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import {
  Icon,
  Notice,
  type ValidityProps,
  checkIcon,
  commonMessages,
  useFieldValidity,
  useFormReset,
  useMessages,
  useValidityReport,
} from '../foundation/internal';
import { slotPickerMessages } from './messages';
import type { SlotPickerState } from './types';

/** What makes the picker a field of a form. */
export interface SlotFieldProps extends ValidityProps {
  /** Submits the chosen start as an ISO instant in UTC, or an empty text if it is not free. */
  name?: string;
  /** The id of its form, if that is not around it. */
  form?: string;
  /** Stops its form while no time is chosen. */
  required?: boolean;
  disabled?: boolean;
  /** The days can be looked through, but no other time can be chosen. The value is submitted unchecked. */
  readOnly?: boolean;
  /** A message to show below, such as a server's refusal. */
  error?: string;
}

interface SlotChoiceProps extends SlotFieldProps {
  picker: SlotPickerState;
  submitted: Date | undefined;
  /** The form sends the user to this field. */
  onFocus(): void;
}

/** Says which time is chosen or what is wrong with it, and stands for the picker in its form. */
export function SlotChoice(props: SlotChoiceProps): ReactElement {
  const { picker, submitted, name, form, required, disabled, readOnly, error, onValidityChange, onFocus } =
    props;
  const { value, hasValue } = picker;
  const t = useMessages('slotPicker', slotPickerMessages);
  const common = useMessages('common', commonMessages);
  const input = useRef<HTMLInputElement>(null);

  const problem =
    value && value.availability !== 'free' ? t(value.availability, { slot: value.text }) : undefined;
  const missing = required && !hasValue ? t('choose') : undefined;
  const whyUnchecked = { error: common('error'), pending: common('loading'), success: t('choose') };
  // A start that cannot be checked is submitted as empty, which a server would take for a cancellation.
  const unchecked = hasValue && !value && !readOnly ? whyUnchecked[picker.status] : undefined;
  const [wasRefused, setWasRefused] = useState(false);
  if (wasRefused && !missing) setWasRefused(false);

  useFieldValidity(input, problem ?? missing ?? unchecked);
  const reportValidity = useValidityReport(onValidityChange);
  useEffect(() => reportValidity(input.current?.willValidate ? (problem ?? unchecked) : undefined));
  useFormReset(input, () => {
    setWasRefused(false);
    picker.reset();
  });

  const alert = problem || error || (wasRefused && missing);
  return (
    <>
      <p className="daybook-slot-choice" role="status">
        {value && !problem && (
          <>
            <Icon path={checkIcon} />
            <span>{value.text}</span>
          </>
        )}
      </p>
      {alert && (
        <Notice tone="danger" role="alert">
          {alert}
        </Notice>
      )}
      {/* A hidden input takes no part in validation, so this one is only out of sight. */}
      <input
        ref={input}
        className="daybook-slot-input"
        tabIndex={-1}
        aria-hidden
        inputMode="none"
        autoComplete="off"
        {...{ name, form, required, disabled, readOnly, onFocus }}
        value={submitted?.toISOString() ?? ''}
        onChange={() => {}}
        onInvalid={() => setWasRefused(true)}
      />
    </>
  );
}
