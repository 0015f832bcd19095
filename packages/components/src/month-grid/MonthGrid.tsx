'use client';
import type { IsoDate } from '@daybook/core';
import { addMonths, formatDay, readDate } from '@daybook/core/internal';
import { type ReactElement, type ReactNode, memo, useMemo, useState } from 'react';
import { useLocale } from '../foundation/settings';
import { DayCell, type DescribeDay } from './DayCell';
import { type MonthLayoutProps, MonthTable } from './MonthTable';
import type { DayState } from './types';
import { type Formats, defaultFormats } from './useFormats';

interface MonthDaysProps extends MonthLayoutProps {
  /** Memoise it. */
  describeDay: DescribeDay;
  /** `'single'` by default. */
  selectionMode?: 'single' | 'range' | 'none';
  formats: Formats;
  /** One for each day of the month. */
  states: readonly DayState[];
}

interface MonthGridProps extends Omit<MonthDaysProps, 'formats' | 'states'> {
  /** Called for every day in each render. Only the cells whose state has changed render again. */
  dayState(date: IsoDate): DayState;
  /** Above the grid. By default the month's name and year, and `null` for nothing. */
  caption?: ReactNode;
  formats?: Formats;
}

function datesOf(month: string): IsoDate[] {
  const first = readDate(`${month}-01`);
  return Array.from({ length: addMonths(first, 1) - first }, (_, index) => formatDay(first + index));
}

function hasSameValues<Values extends object>(one: Values, other: Values | undefined): boolean {
  return (
    other !== undefined &&
    Object.keys(one).every((key) => one[key as keyof Values] === other[key as keyof Values])
  );
}

/** The states are new objects in each render, so they are compared by their values. */
function isUnchanged({ states, ...props }: MonthDaysProps, next: MonthDaysProps): boolean {
  return (
    hasSameValues(props, next) && states.every((state, index) => hasSameValues(state, next.states[index]))
  );
}

const MonthDays = /* @__PURE__ */ memo(function MonthDays(props: MonthDaysProps): ReactElement {
  const { describeDay, selectionMode, states, ...layout } = props;
  const { month, formats } = layout;
  // Paging must not remove the focused cell, so from the first focus on, every month has the same cells.
  const [hasHadFocus, setHasHadFocus] = useState(false);
  return (
    <MonthTable
      {...layout}
      className="daybook-calendar-grid"
      role="grid"
      aria-label={formats.month(`${month}-01`)}
      aria-multiselectable={selectionMode === 'range' || undefined}
      hasSixRows
      hasFullRows={hasHadFocus}
      onFocus={() => setHasHadFocus(true)}
      renderCell={(date, column) => (
        <DayCell
          key={column}
          date={date}
          describeDay={describeDay}
          formats={formats}
          isSelectable={selectionMode !== 'none'}
          {...(date && states[Number(date.slice('YYYY-MM-'.length)) - 1])}
        />
      )}
    />
  );
}, isUnchanged);

/** One month as an ARIA grid. Spread `gridProps` of `useMonthGrid` on an element around it. */
export function MonthGrid(props: MonthGridProps): ReactElement {
  const locale = useLocale();
  const { month, dayState, formats = defaultFormats(locale) } = props;
  const { caption = formats.month(`${month}-01`) } = props;
  const dates = useMemo(() => datesOf(month), [month]);

  return (
    <div className="daybook-calendar-month" data-month={month}>
      {caption !== null && <div className="daybook-calendar-caption">{caption}</div>}
      <MonthDays
        month={month}
        weekdays={props.weekdays}
        weekNumbers={props.weekNumbers}
        selectionMode={props.selectionMode}
        describeDay={props.describeDay}
        formats={formats}
        states={dates.map((date) => dayState(date))}
      />
    </div>
  );
}
