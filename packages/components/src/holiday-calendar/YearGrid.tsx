'use client';
import type { IsoDate } from '@daybook/core';
import { pad } from '@daybook/core/internal';
import { type KeyboardEvent, type ReactElement, type ReactNode, useState } from 'react';
import { formatDate, useLocale } from '../foundation/internal';
import { MonthTable } from '../month-grid/MonthTable';
import { useFormats } from '../month-grid/useFormats';
import { markOf } from './dayMarks';
import type { HolidayCalendarDay, HolidayCalendarState, HolidayEntry } from './types';
import { useEntryText } from './useEntryText';
import { useHolidayMessages } from './useHolidayMessages';

interface YearGridProps {
  state: HolidayCalendarState;
  year: number;
  /** The entry whose days stand out. */
  active: HolidayEntry | undefined;
  onChoose(entry: HolidayEntry): void;
  renderDay?(day: HolidayCalendarDay & { text: string }): ReactNode;
}

const NARROW_WEEKDAYS = { weekday: { weekday: 'narrow' } } as const;

/** The holidays are one stop for Tab, and the arrows move from one to the next. */
function moveFocus(event: KeyboardEvent<HTMLButtonElement>, dir: string): void {
  const months = event.currentTarget.closest('.daybook-year-months');
  const buttons = [...(months?.querySelectorAll<HTMLElement>('button.daybook-year-number') ?? [])];
  const index = buttons.indexOf(event.currentTarget);
  const rightward = dir === 'rtl' ? -1 : 1;
  const target = {
    ArrowRight: index + rightward,
    ArrowLeft: index - rightward,
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    Home: 0,
    End: buttons.length - 1,
  }[event.key];
  if (target === undefined) return;
  event.preventDefault();
  buttons[target]?.focus();
}

/** The twelve months. */
export function YearGrid({ state, year, active, onChoose, renderDay }: YearGridProps): ReactElement {
  const t = useHolidayMessages();
  const settings = useLocale();
  const formats = useFormats(NARROW_WEEKDAYS);
  const textOf = useEntryText(state);
  const [focused, setFocused] = useState<IsoDate>();
  const isFocusedShown = focused?.startsWith(`${year}`) && state.day(focused).entries.length > 0;
  const tabStop = isFocusedShown ? focused : state.entries[0]?.date;

  function renderCell(date: IsoDate | null, column: number): ReactElement {
    if (!date) return <td key={column} />;
    const day = state.day(date);
    const { entries } = day;
    const [firstEntry] = entries;
    const entryTexts = entries.map(textOf);
    const label = [
      formats.date(date),
      ...entryTexts.flatMap(({ name, type, onlyIn, notes }) => [name, type, onlyIn, ...notes]),
      day.isBridgeDay && t('bridgeDay'),
      day.isInLongWeekend && t('longWeekend'),
    ]
      .filter(Boolean)
      .join(', ');
    const text = formats.day(date);
    const content = <span aria-hidden>{renderDay ? renderDay({ ...day, text }) : text}</span>;
    return (
      <td
        key={column}
        className="daybook-year-day"
        aria-current={date === state.today ? 'date' : undefined}
        data-date={date}
        data-holiday={entries.some(({ workday, onlyIn }) => !workday && onlyIn !== 'compared') || undefined}
        data-mark={markOf(day)}
        data-off={day.isWorkingDay === false || undefined}
        data-provisional={day.provisional || undefined}
        data-estimated={entries.some(({ estimated }) => estimated) || undefined}
        data-only-in={entries.find(({ onlyIn }) => onlyIn)?.onlyIn}
        data-active={entries.some(({ key }) => key === active?.key) || undefined}
      >
        {firstEntry ? (
          <button
            type="button"
            className="daybook-year-number"
            tabIndex={date === tabStop ? 0 : -1}
            title={entryTexts.map(({ name }) => name).join('\n')}
            aria-label={label}
            onFocus={() => setFocused(date)}
            onKeyDown={(event) => moveFocus(event, settings.dir)}
            onClick={() => onChoose(firstEntry)}
          >
            {content}
          </button>
        ) : (
          <span className="daybook-year-number">
            {content}
            <span className="daybook-sr">{label}</span>
          </span>
        )}
      </td>
    );
  }

  const months = Array.from({ length: 12 }, (_, index) => `${year}-${pad(index + 1)}`);
  return (
    <div className="daybook-year-months">
      {months.map((month) => (
        <MonthTable
          key={month}
          month={month}
          className="daybook-year-month"
          aria-label={formats.month(`${month}-01`)}
          caption={formatDate(settings, month, { month: 'long' })}
          formats={formats}
          hasFullRows
          renderCell={renderCell}
        />
      ))}
    </div>
  );
}
