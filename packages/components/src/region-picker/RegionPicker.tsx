'use client';
import { useMemo, useRef } from 'react';
import {
  Combobox,
  type CommonProps,
  Field,
  IconButton,
  Root,
  closeIcon,
  commonMessages,
  daybookComponent,
  useFormReset,
  useMessages,
} from '../foundation/internal';
import { regionPickerMessages } from './messages';
import { fullName, toOption } from './regionOptions';
import { type RegionPickerOptions, useRegionPicker } from './useRegionPicker';

/** Props of `RegionPicker`. */
export interface RegionPickerProps extends CommonProps, RegionPickerOptions {
  /** `true` lists the financial markets and `false` leaves them out. By default a search finds one if no region matches. */
  markets?: boolean;
  /** By default "Country or region". */
  label?: string;
  /** Keeps the label for screen readers alone. */
  hideLabel?: boolean;
  placeholder?: string;
  /** Adds a button that sets the value to `null`. */
  clearable?: boolean;
  /** Submits the code in a form. */
  name?: string;
  /** The id of its form, if that is not around it. */
  form?: string;
  /** Stops its form while no region is chosen. */
  required?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
}

/**
 * Searches the countries, their parts and the financial markets by name or code. Its list loads when it is first needed.
 *
 * @example
 * ```tsx
 * import { RegionPicker } from 'daybook/components';
 *
 * export const Region = () => <RegionPicker name="region" defaultValue="DE-BY" clearable />;
 * ```
 */
export const RegionPicker = /* @__PURE__ */ daybookComponent<RegionPickerProps>(
  'RegionPicker',
  function RegionPicker(
    {
      value,
      defaultValue,
      onChange,
      exclude,
      markets,
      label,
      hideLabel,
      placeholder,
      clearable,
      name,
      form,
      required,
      disabled,
      readOnly,
      ...rest
    },
    ref,
  ) {
    const t = useMessages('regionPicker', regionPickerMessages);
    const common = useMessages('common', commonMessages);
    const picker = useRegionPicker({ value, defaultValue, onChange, exclude, markets: markets !== false });
    const { regions, choices } = picker;
    const input = useRef<HTMLInputElement>(null);
    useFormReset(input, () => value === undefined && picker.setValue(defaultValue ?? null));

    const options = useMemo(
      () =>
        choices.map((region) => ({ ...toOption(region, regions, t), isFallback: region.market && !markets })),
      [choices, regions, markets, t],
    );
    const chosen = regions.get(picker.value ?? '');
    const text = chosen && fullName(chosen, regions, t);
    const title = label ?? t('label');

    return (
      <Root
        ref={ref}
        name="region-picker"
        as="div"
        inline
        data-label-hidden={hideLabel || undefined}
        {...rest}
      >
        <Field
          label={hideLabel ? <span className="daybook-sr">{title}</span> : title}
          error={picker.error && t('failed')}
        >
          {(field) => (
            <div className="daybook-region-picker-field">
              <Combobox
                {...field}
                form={form}
                required={required}
                disabled={disabled}
                readOnly={readOnly}
                options={options}
                ref={input}
                value={picker.value}
                revision={picker.revision}
                text={text ?? picker.value ?? ''}
                placeholder={placeholder ?? common('search')}
                loading={picker.isLoading}
                onOpen={picker.load}
                onChange={picker.setValue}
              />
              {clearable && picker.value && !readOnly && (
                <IconButton
                  icon={closeIcon}
                  label={t('clear', { label: title })}
                  disabled={disabled}
                  onClick={() => {
                    picker.setValue(null);
                    input.current?.focus();
                  }}
                />
              )}
            </div>
          )}
        </Field>
        {name && (
          <input type="hidden" name={name} form={form} value={picker.value ?? ''} disabled={disabled} />
        )}
      </Root>
    );
  },
  { isField: true },
);
