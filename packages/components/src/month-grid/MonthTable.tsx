'use client';
import type { IsoDate, Weekday } from '@daybook/core';
import { formatDay, weekdayOnOrAfter } from '@daybook/core/internal';
import { type ReactElement, type ReactNode, type TableHTMLAttributes, useMemo } from 'react';
import { formatNumber, formatWeekday } from '../foundation/formats';
import { weekdaysFrom } from '../foundation/locale';
import { useLocale } from '../foundation/settings';
import { MOST_WEEKS, type WeekLayout, monthLayout } from './monthLayout';
import type { Formats } from './useFormats';
import { useGridMessages } from './useGridMessages';

export interface MonthLayoutProps {
  /** `YYYY-MM`. */
  month: string;
  /** The columns. By default the whole week. */
  weekdays?: readonly Weekday[];
  /** Shows ISO week numbers before each row, or what the function returns. */
  weekNumbers?: boolean | ((week: WeekLayout) => ReactNode);
}

interface MonthTableProps extends MonthLayoutProps, Omit<TableHTMLAttributes<HTMLTableElement>, 'children'> {
  formats: Pick<Formats, 'weekday'>;
  /** The table's `<caption>`. */
  caption?: ReactNode;
  /** Adds empty rows, so that every month has six. */
  hasSixRows?: boolean;
  /** Fills the rows after the month's last day with empty cells. */
  hasFullRows?: boolean;
  /** Returns a `<td>` with the column as its key. `date` is `null` before and after the month. */
  renderCell(date: IsoDate | null, column: number): ReactNode;
}

/** The column headers and the rows of a month. Other props go to the `<table>`. */
export function MonthTable(props: MonthTableProps): ReactElement {
  const {
    month,
    weekdays: givenWeekdays,
    weekNumbers,
    formats,
    caption,
    hasSixRows,
    hasFullRows,
    renderCell,
    ...rest
  } = props;
  const locale = useLocale();
  const t = useGridMessages();
  const { firstWeekday } = locale;
  const weekdays = useMemo(() => givenWeekdays ?? weekdaysFrom(firstWeekday), [givenWeekdays, firstWeekday]);
  const weeks = useMemo(() => monthLayout(month, firstWeekday, weekdays), [month, firstWeekday, weekdays]);
  const rows = Array.from({ length: hasSixRows ? MOST_WEEKS : weeks.length }, (_, row) => weeks[row]);
  const columnHeaders = useMemo(
    () =>
      weekdays.map((weekday) => (
        <th key={weekday} scope="col" abbr={formatWeekday(locale, weekday)}>
          {formats.weekday(formatDay(weekdayOnOrAfter(0, weekday)))}
        </th>
      )),
    [locale, formats, weekdays],
  );

  function datesOfRow(week: WeekLayout | undefined): (IsoDate | null)[] {
    if (hasFullRows) return week?.dates ?? weekdays.map(() => null);
    // A row needs at least one cell.
    return week ? week.dates.slice(0, week.dates.findLastIndex(Boolean) + 1) : [null];
  }

  function rowHeader(week: WeekLayout | undefined): ReactElement {
    if (!week) return <td />;
    if (typeof weekNumbers === 'function') return <th scope="row">{weekNumbers(week)}</th>;
    return (
      <th scope="row" aria-label={t('week', { week: week.number })}>
        {formatNumber(locale, week.number)}
      </th>
    );
  }

  return (
    <table {...rest}>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>
          {weekNumbers && (
            <th scope="col">
              <span className="daybook-sr">{t('weekColumn')}</span>
            </th>
          )}
          {columnHeaders}
        </tr>
      </thead>
      <tbody>
        {rows.map((week, row) => (
          <tr key={row}>
            {weekNumbers && rowHeader(week)}
            {datesOfRow(week).map(renderCell)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
