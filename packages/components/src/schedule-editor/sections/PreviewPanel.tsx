'use client';
import { type Calendar, type Definition, type Season, classifyDay } from '@daybook/core';
import { weekOf } from '@daybook/core/internal';
import { useCalendar } from '@daybook/react';
import { attempt } from '@daybook/react/internal';
import { type ReactElement, type ReactNode, memo, useDeferredValue, useState } from 'react';
import { ErrorNotice, Loading, useLocale, useMessages, useToday } from '../../foundation/internal';
import { writeValue } from '../../date-field/dateText';
import { hasHolidayExceptions } from '../../opening-hours/hasHolidayExceptions';
import { openingHoursMessages } from '../../opening-hours/messages';
import { useHoursText } from '../../opening-hours/useHoursText';
import { RegionError } from '../../region-picker/RegionError';
import { ThreeMonthCalendar } from '../../three-month-calendar/ThreeMonthCalendar';
import { NamedDates } from '../fields/NamedDates';
import { Phrases } from '../fields/Phrases';
import { useEditing } from '../frame/context';
import { useEditorMessages } from '../frame/useEditorMessages';
import { useOpeningText } from '../holidays/useOpeningText';
import { sharedHoursOf } from '../model/sharedHours';
import { ComingUp } from './ComingUp';

const MOST_SEASONS = 6;

interface OverviewProps {
  definition: Definition;
  /** While it loads, the parts that need it keep their room. */
  calendar: Calendar | undefined;
}

const Overview = /* @__PURE__ */ memo(function Overview({
  definition,
  calendar,
}: OverviewProps): ReactElement {
  const t = useEditorMessages();
  const hoursMessages = useMessages('openingHours', openingHoursMessages);
  const settings = useLocale();
  const text = useHoursText(calendar);
  const openingText = useOpeningText();
  const today = useToday(calendar?.timeZone);
  // Every part below would fail in turn, each after a wait and in English.
  const { error } = attempt(() => calendar && today && classifyDay(calendar, today));
  if (error?.code === 'limit-exceeded') {
    return <ErrorNotice error={{ code: error.code, message: t('tooLarge') }} />;
  }

  const holidayHours = definition.regions?.length ? sharedHoursOf(definition) : undefined;
  const holidaysLabel = hasHolidayExceptions(definition) ? hoursMessages('mostPublicHolidays') : t('regions');
  const titleOf = ({ name, from, to }: Season): ReactNode => (
    <NamedDates name={name} dates={`${writeValue(settings, from)} – ${writeValue(settings, to)}`} />
  );
  return (
    <>
      <div className="daybook-editor-sentence">
        <p>
          {definition.rotation ? (
            t('rotationSummary', { count: definition.rotation.days.length })
          ) : (
            <Phrases separator=";" phrases={text.week(weekOf(definition))} />
          )}
        </p>
        {definition.seasons?.slice(0, MOST_SEASONS).map((season, index) => (
          <p key={index}>
            <span className="daybook-muted">{titleOf(season)}:</span>{' '}
            <Phrases separator=";" phrases={text.week(season.week)} />
          </p>
        ))}
        {holidayHours && (
          <p>
            <span className="daybook-muted">{holidaysLabel}:</span> {openingText.hours(holidayHours)}
          </p>
        )}
      </div>
      <p className="daybook-label">{t('comingUp')}</p>
      <ComingUp definition={definition} calendar={calendar} />
      <ThreeMonthCalendar calendar={calendar} />
    </>
  );
});

export function PreviewPanel(): ReactNode {
  const { definition, renderPreview } = useEditing();
  // The edit shows first, and the calendar follows.
  const { calendar, error, retry } = useCalendar(useDeferredValue(definition));
  // While a new region loads, the last calendar stays, and with it the month that is on show.
  const [shown, setShown] = useState(calendar);
  if (calendar && calendar !== shown) setShown(calendar);
  if (error) return <RegionError error={error} codes={definition.regions ?? []} onRetry={retry} />;
  if (renderPreview && !shown) return <Loading />;
  return (
    <div className="daybook-stack" aria-busy={!calendar}>
      {renderPreview && shown ? (
        renderPreview(shown)
      ) : (
        <Overview definition={shown?.definition ?? definition} calendar={shown} />
      )}
    </div>
  );
}
