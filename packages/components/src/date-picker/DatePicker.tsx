'use client';
import { type ReactElement, useRef } from 'react';
import { DateInput } from '../date-field/DateInput';
import { useLateParentMessage } from '../date-field/useLateParentMessage';
import { useNativeField } from '../date-field/useNativeField';
import { Root } from '../foundation/Root';
import { Field, type FieldControlProps } from '../foundation/controls/Field';
import { cx } from '../foundation/cx';
import { daybookComponent } from '../foundation/daybookComponent';
import { ErrorNotice } from '../foundation/states';
import { useMergedRef } from '../foundation/useMergedRef';
import { useGridMessages } from '../month-grid/useGridMessages';
import { PickerControl } from './PickerControl';
import { PickerMonth } from './PickerMonth';
import { RangeInputs } from './RangeInputs';
import { SubmittedValues } from './SubmittedValues';
import type { DatePickerProps } from './types';
import { useDayRules } from './useDayRules';
import { usePickerInputs } from './usePickerInputs';

/**
 * A field in which a date is typed, with a button that opens one month. With a calendar it shows holidays, can be
 * limited to working days, and counts those of a range.
 *
 * @example
 * ```tsx
 * import { DatePicker } from 'daybook/components';
 *
 * const shop = { timeZone: 'Europe/Berlin', holidays: [{ name: 'Christmas Day', on: '12-25' }] };
 *
 * export const DeliveryDay = () => <DatePicker label="Delivery day" name="day" calendar={shop} disableDaysOff />;
 * ```
 */
export const DatePicker = /* @__PURE__ */ daybookComponent<DatePickerProps, HTMLInputElement>(
  'DatePicker',
  function DatePicker(given, ref) {
    const props = given as DatePickerProps;
    // What is left after these goes to the input.
    const { calendar, min, max, disableDaysOff, isDayDisabled, halfDays, renderDay, ...fieldProps } = props;
    const { selectionMode, value, defaultValue, onChange, required, readOnly, ...frameProps } = fieldProps;
    const { label, hideLabel, description, error, name, startName, endName, ...elementProps } = frameProps;
    const { className, style, id, dir, onValidityChange, ...rest } = elementProps;
    const { disabled, form } = rest;

    const t = useGridMessages();
    const rules = useDayRules(props);
    const inputs = usePickerInputs(props, rules);
    const { start, end, submitted, reset } = inputs;
    const isRange = end !== undefined;
    const problem = start.problem ?? end?.problem;
    const lateParentMessage = useLateParentMessage(name, inputs.isAwaitingParent);
    const count = isRange && submitted ? rules.countWorkingDays(submitted) : undefined;

    const input = useRef<HTMLInputElement>(null);
    const mergedRef = useMergedRef(ref, input);
    useNativeField(input, {
      disabled,
      readOnly,
      problem: problem ?? inputs.pendingStep,
      reset,
      onValidityChange,
    });

    function renderMonth(close: () => void): ReactElement {
      return (
        <PickerMonth
          rules={rules}
          isRange={isRange}
          selected={inputs.selected}
          openOn={inputs.shownDate}
          renderDay={renderDay}
          onSelect={(range) => {
            close();
            inputs.select(range);
          }}
        />
      );
    }

    function renderControl(control: FieldControlProps): ReactElement {
      return (
        <>
          <PickerControl inputId={control.id} disabled={disabled || readOnly} renderMonth={renderMonth}>
            {end ? (
              <RangeInputs {...rest} ref={mergedRef} control={control} start={start} end={end} />
            ) : (
              <DateInput
                {...rest}
                ref={mergedRef}
                control={control}
                inputProps={start.inputProps}
                problem={start.validationMessage ?? lateParentMessage}
              />
            )}
          </PickerControl>
          {isRange && calendar && (
            <p className="daybook-picker-count" role="status">
              {count !== undefined && t('workingDays', { count })}
            </p>
          )}
        </>
      );
    }

    return (
      <Root
        name="date-field"
        inline
        as="div"
        className={cx('daybook-date-picker', className)}
        style={style}
        id={id}
        dir={dir}
        data-mode={selectionMode}
        data-hide-label={hideLabel || undefined}
      >
        <Field label={label} hint={description} error={problem ?? error}>
          {renderControl}
        </Field>
        {rules.error && <ErrorNotice error={rules.error} onRetry={rules.retry} />}
        <SubmittedValues
          range={submitted}
          isRange={isRange}
          name={name}
          startName={startName}
          endName={endName}
          form={form}
          disabled={disabled}
        />
      </Root>
    );
  },
  { isField: true },
);
