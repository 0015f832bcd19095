import { render, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { LazyDatePicker } from './LazyDatePicker';
import { button, cell, settings } from './testing/renderPicker';

test.each([
  ['date', '2026-11-15', '2026-11-16'],
  ['month-day', '11-15', '11-16'],
  ['pattern', '*-11-15', '11-16'],
  ['pattern', '2026-11-15', '2026-11-16'],
] as const)('the lazy picker of a %s moves from %s to %s', async (accepts, value, next) => {
  const onChange = vi.fn();
  render(<LazyDatePicker label="Day" accepts={accepts} value={value} onChange={onChange} {...settings} />);
  await userEvent.click(button());
  await waitFor(() => expect(cell('2026-11-15')).toHaveFocus());
  await userEvent.keyboard('{ArrowRight}{Enter}');
  expect(onChange.mock.calls).toEqual([[next]]);
  expect(button()).toHaveFocus();
});
