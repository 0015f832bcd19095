import type { Interval } from '@daybook/core';
import { fireEvent, render, screen } from '@testing-library/react';
import { type ReactElement, StrictMode } from 'react';
import { type Mock, vi } from 'vitest';
import { SlotPicker, type SlotPickerProps } from '../SlotPicker';
import { practice } from './schedules';

type Props = Partial<SlotPickerProps>;

export const picker = (props: Props = {}): ReactElement => (
  <SlotPicker
    calendar={practice}
    duration="1h"
    now="2026-12-21T08:00"
    locale="en-US"
    hourCycle="h23"
    timeZone="Europe/Berlin"
    name="start"
    {...props}
  />
);

/** Renders the picker in a form. `update` renders it again with further props. */
export function show(props: Props = {}): { onChange: Mock; update(more: Props): void } {
  const onChange = vi.fn();
  const inForm = (more?: Props): ReactElement => (
    <form aria-label="Booking">{picker({ onChange, ...props, ...more })}</form>
  );
  const { rerender } = render(inForm(), { wrapper: StrictMode });
  return { onChange, update: (more) => rerender(inForm(more)) };
}

export const form = (): HTMLFormElement => screen.getByRole<HTMLFormElement>('form');
export const submitted = (): FormDataEntryValue | null => new FormData(form()).get('start');
export const isFormValid = (): boolean =>
  [...form().querySelectorAll('input')].every(({ validity }) => validity.valid);
export const day = (date: string): HTMLElement =>
  document.querySelector<HTMLElement>(`[data-date="${date}"]`)!;
export const shownDate = (): string | undefined =>
  document.querySelector<HTMLElement>('[aria-selected="true"]')?.dataset.date;
export const shownMonth = (): string | null => screen.getByRole('grid').getAttribute('aria-label');
export const freeDays = (): number[] =>
  [...document.querySelectorAll<HTMLElement>('[data-free]')].map(({ dataset }) =>
    Number(dataset.date!.slice(8)),
  );
export const times = (): (string | null)[] =>
  [...(screen.queryByRole('toolbar')?.children ?? [])].map(({ textContent }) => textContent);
export const press = (name: string | RegExp): boolean =>
  fireEvent.click(screen.getByRole('button', { name }));
export const slot = (start: string, end: string): Interval => ({
  start: new Date(start),
  end: new Date(end),
});
export const busyAt = (start: string, end: string): SlotPickerProps['busy'] => [{ start, end }];

export function chooseZone(city: string): void {
  const field = screen.getByRole('combobox', { name: 'Time zone' });
  fireEvent.change(field, { target: { value: city } });
  fireEvent.keyDown(field, { key: 'Enter' });
}
