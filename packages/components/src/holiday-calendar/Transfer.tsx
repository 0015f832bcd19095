'use client';
import { type HolidayRule, type HolidaySet, holidayName } from '@daybook/core';
import { useCalendar } from '@daybook/react';
import { findHolidaySet, holidaySetResource, useHolidaySets, useResource } from '@daybook/react/internal';
import { type ReactElement, Suspense, lazy, useEffect, useMemo, useRef } from 'react';
import { ErrorBoundary } from '../foundation/ErrorBoundary';
import { Dialog, ErrorNotice, Loading, useTimeZone } from '../foundation/internal';
import type { ImportPanelProps } from '../import-export/ImportPanel';
import type { HolidayCalendarState } from './types';
import { useHolidayMessages } from './useHolidayMessages';

const ImportPanel = /* @__PURE__ */ lazy(async () => ({
  default: (await import('../import-export/ImportPanel')).ImportPanel,
}));
const ExportPanel = /* @__PURE__ */ lazy(async () => ({
  default: (await import('../import-export/ExportPanel')).ExportPanel,
}));

/** What the user has asked for: to export, or to import, perhaps a file that was dropped. */
export interface TransferTask {
  kind: 'import' | 'export';
  file?: File;
}

interface TransferProps {
  state: HolidayCalendarState;
  task: TransferTask;
  onClose(): void;
}

/** Gives each holiday of a set one name, so that a file has the names that are on the screen. */
function withNamesIn(language: string, set: HolidaySet): HolidaySet {
  const nameOf = ({ name = '', names }: HolidayRule): string =>
    language === 'local' ? name : holidayName({ name, names }, language);
  return { ...set, rules: set.rules.map((rule) => ({ ...rule, name: nameOf(rule), names: undefined })) };
}

function Export({ state, timeZone }: { state: HolidayCalendarState; timeZone: string }): ReactElement {
  const { calendar, language, year, regionName, types } = state;
  const definition = useMemo(() => ({ ...calendar?.definition, timeZone }), [calendar, timeZone]);
  const [region] = definition.regions ?? [];
  const givenSets = useHolidaySets();
  const givenSet = region ? findHolidaySet(givenSets, region) : undefined;
  const loaded = useResource(
    region && !givenSet ? holidaySetResource(region, language === 'local' ? undefined : language) : undefined,
  );
  const set = givenSet ?? loaded.data;
  const holidaySets = useMemo(() => set && [withNamesIn(language, set)], [language, set]);
  const named = useCalendar(set || !region ? definition : undefined, { holidaySets });

  const failed = [loaded, named].find(({ error }) => error);
  if (failed) return <ErrorNotice error={failed.error} onRetry={failed.retry} />;
  if (!named.calendar) return <Loading />;
  return (
    <ExportPanel
      calendar={named.calendar}
      definition={definition}
      year={year}
      name={regionName}
      types={types}
    />
  );
}

function Import(props: ImportPanelProps): ReactElement {
  const panel = useRef<HTMLDivElement>(null);
  // The first time, the panel comes after the dialog has opened. With the focus on its first button, a paste lands
  // in it. This runs after the panel's own effects, so it is listening by then.
  useEffect(() => panel.current?.querySelector('button')?.focus(), []);
  return <ImportPanel {...props} ref={panel} />;
}

/** The dialog for importing and exporting. Its panels load when it opens. */
export function Transfer({ state, task, onClose }: TransferProps): ReactElement {
  const t = useHolidayMessages();
  const timeZone = useTimeZone() ?? 'UTC';
  const { holidays, types } = state;

  function onImport(rules: readonly HolidayRule[]): void {
    state.setHolidays([...holidays, ...rules]);
    // What was just imported must not be hidden by the filter.
    const shown = [...new Set([...types, ...rules.map(({ type = 'public' }) => type)])];
    if (shown.length > types.length) state.setTypes(shown);
    onClose();
  }

  return (
    <Dialog open onClose={onClose} title={t(task.kind)}>
      {/* A panel that fails to load, as offline, must not take the calendar with it. */}
      <ErrorBoundary resetKey={task} fallback={(error) => <ErrorNotice error={error} />}>
        <Suspense fallback={<Loading />}>
          {task.kind === 'import' ? (
            <Import
              onImport={onImport}
              onCancel={onClose}
              timeZone={timeZone}
              existing={holidays}
              file={task.file}
            />
          ) : (
            <Export state={state} timeZone={timeZone} />
          )}
        </Suspense>
      </ErrorBoundary>
    </Dialog>
  );
}
