'use client';
import { forwardRef, useRef } from 'react';
import type { FieldControlProps } from '../foundation/controls/Field';
import { Input } from '../foundation/controls/inputs';
import { cx } from '../foundation/cx';
import { useMergedRef } from '../foundation/useMergedRef';
import type { DateFieldState, InputProps } from './types';
import { useEarlyText } from './useEarlyText';

interface DateInputProps extends InputProps {
  control: FieldControlProps;
  inputProps: DateFieldState['inputProps'];
  /** Stops the form around the input. */
  problem: string | undefined;
}

/** The `<input>` of a date field. It joins the app's attributes and handlers with the field's own. */
export const DateInput = /* @__PURE__ */ forwardRef<HTMLInputElement, DateInputProps>(function DateInput(
  { control, inputProps, ...rest },
  ref,
) {
  const input = useRef<HTMLInputElement>(null);
  const mergedRef = useMergedRef(ref, input);
  useEarlyText(input, inputProps);
  return (
    <Input
      maxLength={100}
      spellCheck={false}
      suppressHydrationWarning
      {...rest}
      {...control}
      {...inputProps}
      ref={mergedRef}
      // A wrapper that spreads its props may pass some, and React throws for an input with children.
      children={undefined}
      aria-invalid={control['aria-invalid'] ?? rest['aria-invalid']}
      aria-describedby={cx(control['aria-describedby'], rest['aria-describedby']) || undefined}
      onBlur={(event) => {
        inputProps.onBlur();
        rest.onBlur?.(event);
      }}
      onKeyDown={(event) => {
        rest.onKeyDown?.(event);
        if (!event.defaultPrevented) inputProps.onKeyDown(event);
      }}
    />
  );
});
