'use client';
import { type ReactElement, type ReactNode, forwardRef, useRef } from 'react';
import { Root } from '../foundation/Root';
import { Field } from '../foundation/controls/Field';
import type { DaybookSettings } from '../foundation/settings';
import { useMergedRef } from '../foundation/useMergedRef';
import { DateInput } from './DateInput';
import type { DateFieldProps } from './types';
import { useLateParentMessage } from './useLateParentMessage';
import { useNativeField } from './useNativeField';
import type { TypedDate } from './useTypedDate';

interface DateFieldViewProps extends Omit<DateFieldProps, keyof DaybookSettings> {
  field: TypedDate;
  /** Puts something around the input. */
  renderControl?(input: ReactElement, inputId: string): ReactNode;
}

/** The markup of a date field. It takes all of `DateField`'s props, and leaves the options to `field`. */
export const DateFieldView = /* @__PURE__ */ forwardRef<HTMLInputElement, DateFieldViewProps>(
  function DateFieldView(props, ref) {
    const { value, defaultValue, onChange, accepts, min, max, required, readOnly, ...viewProps } = props;
    const { field, renderControl, label, hideLabel, description, error, name, ...elementProps } = viewProps;
    const { className, style, id, dir, onValidityChange, ...rest } = elementProps;
    const { inputProps, problem, reset } = field;
    const { disabled, form } = rest;
    const input = useRef<HTMLInputElement>(null);
    const mergedRef = useMergedRef(ref, input);
    useNativeField(input, { disabled, readOnly, problem, reset, onValidityChange });
    const lateParentMessage = useLateParentMessage(name, field.isAwaitingParent);

    return (
      <Root
        name="date-field"
        inline
        as="div"
        className={className}
        style={style}
        id={id}
        dir={dir}
        data-hide-label={hideLabel || undefined}
      >
        <Field label={label} hint={description} error={problem ?? error}>
          {(control) => {
            const element = (
              <DateInput
                {...rest}
                ref={mergedRef}
                control={control}
                inputProps={inputProps}
                problem={problem ?? lateParentMessage}
              />
            );
            return renderControl ? renderControl(element, control.id) : element;
          }}
        </Field>
        {name && <input type="hidden" name={name} value={field.value} form={form} disabled={disabled} />}
      </Root>
    );
  },
);
