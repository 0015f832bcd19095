'use client';
import { useRef, useState } from 'react';
import { type CommonProps, Root } from './Root';
import { Combobox } from './controls/Combobox';
import { Field } from './controls/Field';
import type { ComboboxOption } from './controls/searchOptions';
import { daybookComponent } from './daybookComponent';
import { commonMessages } from './messages';
import { useLocale } from './settings';
import { useControllable } from './state/useControllable';
import { useFormReset } from './forms/useFormReset';
import { useMessages } from './useMessages';
import { zoneLabel, zoneOptions } from './zoneOptions';

/** Props of `TimeZonePicker`. */
export interface TimeZonePickerProps extends CommonProps {
  /** An IANA zone, such as `'Europe/Berlin'`. */
  value?: string;
  defaultValue?: string;
  onChange?(timeZone: string): void;
  /** The visible label. By default "Time zone". */
  label?: string;
  /** A message to show below, which marks the field as invalid. */
  error?: string;
  /** Submits the zone in a form. */
  name?: string;
  /** The id of its form, if that is not around it. */
  form?: string;
  /** Stops its form while no zone is chosen. */
  required?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
}

/**
 * Searches the IANA zones by city, country, name or offset.
 *
 * @example
 * ```tsx
 * import { TimeZonePicker } from 'daybook/components';
 *
 * export const Zone = () => <TimeZonePicker name="zone" defaultValue="Europe/Berlin" />;
 * ```
 */
export const TimeZonePicker = /* @__PURE__ */ daybookComponent<TimeZonePickerProps>(
  'TimeZonePicker',
  function TimeZonePicker(
    { value, defaultValue = '', onChange, label, error, name, form, required, disabled, readOnly, ...rest },
    ref,
  ) {
    const t = useMessages('common', commonMessages);
    const { locale } = useLocale();
    const [zone, setZone, { revision }] = useControllable(value, defaultValue, onChange, { empty: '' });
    const text = zoneLabel(zone ?? '');
    const [list, setList] = useState<{ locale?: string; options: ComboboxOption[] }>({ options: [] });
    const input = useRef<HTMLInputElement>(null);
    useFormReset(input, () => {
      if (value === undefined) setZone(defaultValue);
    });

    function onOpen(): void {
      if (list.locale === locale && list.options.some((option) => option.value === zone)) return;
      setList({ locale, options: zoneOptions(locale, zone, Date.now()) });
    }

    return (
      <Root ref={ref} name="time-zone-picker" as="div" inline {...rest}>
        <Field label={label ?? t('timeZone')} error={error}>
          {(field) => (
            <Combobox
              {...field}
              ref={input}
              {...{ form, required, disabled, readOnly, onOpen }}
              options={list.options}
              value={zone}
              revision={revision}
              text={text}
              placeholder={t('search')}
              onChange={setZone}
            />
          )}
        </Field>
        {name && <input type="hidden" name={name} form={form} value={zone} disabled={disabled} />}
      </Root>
    );
  },
  { isField: true },
);
