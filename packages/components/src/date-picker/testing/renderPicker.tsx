import { fireEvent, render, screen } from '@testing-library/react';
import { type ReactElement, StrictMode } from 'react';
import { type Mock, vi } from 'vitest';
import { DatePicker } from '../DatePicker';
import type { DatePickerProps } from '../types';

export const settings = { locale: 'en-US', today: '2026-12-21' };

interface RenderedPicker {
  onChange: Mock;
  form: HTMLFormElement;
  submitted(): Record<string, FormDataEntryValue>;
  /** Renders it again with further props. */
  update(more: Partial<DatePickerProps>): void;
}

/** Renders the picker in a form. */
export function setup(props: Partial<DatePickerProps> = {}): RenderedPicker {
  const onChange = vi.fn();
  const view = (more?: Partial<DatePickerProps>): ReactElement => (
    <form>
      <DatePicker
        {...({ label: 'Day', name: 'day', onChange, ...settings, ...props, ...more } as DatePickerProps)}
      />
    </form>
  );
  const { container, rerender } = render(view(), { wrapper: StrictMode });
  const form = container.querySelector('form')!;
  return {
    onChange,
    form,
    submitted: () => Object.fromEntries(new FormData(form)),
    update: (more) => rerender(view(more)),
  };
}

export const input = (name = 'Day'): HTMLInputElement =>
  screen.getByRole<HTMLInputElement>('textbox', { name });
export const button = (): HTMLElement => screen.getByRole('button', { name: 'Open calendar' });
export const cell = (date: string): HTMLElement =>
  document.querySelector<HTMLElement>(`[data-date="${date}"]`)!;
export const notes = (): Element | null => document.querySelector('.daybook-picker-notes');
export const type = (value: string, name?: string): boolean =>
  fireEvent.change(input(name), { target: { value } });

export function enter(value: string, name?: string): void {
  type(value, name);
  fireEvent.blur(input(name));
}
