import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { DateField } from '../date-field/DateField';
import { shop } from '../three-month-calendar/testing/shop';
import { DatePicker } from './DatePicker';
import { enter, input, settings, setup } from './testing/renderPicker';

const form = () => document.querySelector('form');
const submitted = () => new FormData(form()).get('day');

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe.each([
  ['DatePicker', DatePicker],
  ['DateField', DateField],
])('%s', (_, Field) => {
  const inForm = (props) => (
    <form>
      <Field label="Day" name="day" {...settings} {...props} />
    </form>
  );

  test('stops the form until a late parent has set the new date', () => {
    vi.useFakeTimers();
    function Late() {
      const [day, setDay] = useState('2026-12-22');
      return inForm({ value: day, onChange: (next) => setTimeout(setDay, 400, next) });
    }
    render(<Late />);
    enter('12/30/2026');
    expect(form().checkValidity()).toBe(false);
    act(() => vi.advanceTimersByTime(400));
    expect([form().checkValidity(), submitted()]).toEqual([true, '2026-12-30']);
  });

  test('lets the form go with the old date once the parent has refused the new one', () => {
    vi.useFakeTimers();
    render(inForm({ value: '2026-12-22', onChange() {} }));
    enter('12/30/2026');
    act(() => vi.advanceTimersByTime(1000));
    expect([form().checkValidity(), submitted()]).toEqual([true, '2026-12-22']);
  });

  test.each([true, false])('keeps what was typed before hydration (still focused: %s)', (isFocused) => {
    const onChange = vi.fn();
    const page = <StrictMode>{inForm({ defaultValue: '2026-12-22', onChange })}</StrictMode>;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(page);
    input().value = '12/30/2026';
    if (isFocused) input().focus();
    render(page, { container, hydrate: true });
    expect(input()).toHaveValue(isFocused ? '12/30/2026' : 'Dec 30, 2026');
    if (isFocused) fireEvent.blur(input());
    expect(onChange.mock.calls).toEqual([['2026-12-30']]);
    expect(submitted()).toBe('2026-12-30');
  });

  test('stops the form while a bad prop has replaced it with an error, unless it is disabled', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { rerender } = render(inForm({ min: '2026-02-30' }));
    expect(screen.getByRole('alert')).toHaveTextContent('2026-02-30');
    expect(form().checkValidity()).toBe(false);
    rerender(inForm({ min: '2026-02-30', disabled: true }));
    expect(form().checkValidity()).toBe(true);
  });
});

test('with disableDaysOff, a date waits for a calendar that the app has yet to pass', () => {
  const { form, onChange, update } = setup({ calendar: undefined, disableDaysOff: true });
  enter('12/25/2026');
  expect(form.checkValidity()).toBe(false);
  update({ calendar: shop });
  expect(input()).toHaveAccessibleDescription('Not available: Christmas Day');
  expect(onChange).not.toHaveBeenCalled();
});

test.each(['readOnly', 'disabled'])('a refused date is not accepted when the field becomes %s', (prop) => {
  const { onChange, update } = setup({ calendar: shop, disableDaysOff: true, defaultValue: '2026-12-22' });
  enter('12/25/2026');
  update({ [prop]: true });
  fireEvent.blur(input());
  expect(input()).toHaveValue('Dec 22, 2026');
  expect(onChange).not.toHaveBeenCalled();
});
