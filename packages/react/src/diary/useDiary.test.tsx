import { parseDiary } from '@daybook/diary';
import { render, renderHook, screen, waitFor } from '@testing-library/react';
import { StrictMode, useSyncExternalStore } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { useDiary } from './useDiary';

const textsOn = ({ diary }, date) => diary.entries(date).map(({ text }) => text);

test('reads a text at once, and not again for equal inline options', () => {
  const { result, rerender } = renderHook(() =>
    useDiary('21/12 Tea\n#include "a"', {
      style: 'european',
      includes: { a: 'Monday Bins' },
      functions: { never: () => null },
    }),
  );
  const first = result.current;
  expect(textsOn(first, '2026-12-21')).toEqual(['Tea', 'Bins']);
  rerender();
  expect(result.current).toBe(first);
});

test('reads again when an option changes', () => {
  const { result, rerender } = renderHook((style) => useDiary('1/2 Tea', { style }), {
    initialProps: 'american',
  });
  expect(textsOn(result.current, '2026-01-02')).toEqual(['Tea']);
  rerender('european');
  expect(textsOn(result.current, '2026-02-01')).toEqual(['Tea']);
});

test('takes inline rules, a diary, or nothing yet', () => {
  const rules = renderHook(() => useDiary([{ on: { kind: 'weekly', weekday: 'mon' }, text: 'Bins' }]));
  const { diary } = rules.result.current;
  rules.rerender();
  expect(rules.result.current.diary).toBe(diary);
  expect(textsOn(rules.result.current, '2026-12-21')).toEqual(['Bins']);
  const read = parseDiary('');
  expect(renderHook(() => useDiary(read)).result.current.diary).toBe(read);
  expect(renderHook(() => useDiary(undefined)).result.current.status).toBe('pending');
});

test('gives an error instead of throwing', () => {
  const { result } = renderHook(() => useDiary([{ on: { kind: 'weekly', weekday: 'someday' }, text: 'x' }]));
  expect(result.current).toMatchObject({ status: 'error', error: { code: 'invalid-definition' } });
});

test('fetches included files through an inline resolver, and shows an edit at once', async () => {
  const fetchFile = vi.fn(async () => 'Monday Bins');
  const { result, rerender } = renderHook((text) => useDiary(text, { includes: (name) => fetchFile(name) }), {
    initialProps: '#include "a"\n',
    wrapper: StrictMode,
  });
  expect(result.current.status).toBe('pending');
  await waitFor(() => expect(textsOn(result.current, '2026-12-21')).toEqual(['Bins']), { timeout: 20_000 });
  fetchFile.mockClear();
  rerender('#include "a"\nMonday Tea\n');
  expect(textsOn(result.current, '2026-12-21')).toEqual(['Bins', 'Tea']);
  const shownAtOnce = result.current;
  await waitFor(() => expect(result.current).not.toBe(shownAtOnce), { timeout: 20_000 });
  expect(textsOn(result.current, '2026-12-21')).toEqual(['Bins', 'Tea']);
  expect(fetchFile).not.toHaveBeenCalled();
});

test('loads what the browser asks for, and not what the server had guessed', async () => {
  const includes = vi.fn(async (name) => `Monday ${name}`);
  const subscribe = () => () => {};
  function Agenda() {
    const user = useSyncExternalStore(
      subscribe,
      () => 'ada',
      () => 'guest',
    );
    return useDiary(`#include "${user}"`, { includes }).status;
  }
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Agenda />);
  render(<Agenda />, { container, hydrate: true });
  await screen.findByText('success');
  expect(includes.mock.calls.map(([name]) => name)).toEqual(['ada']);
});
