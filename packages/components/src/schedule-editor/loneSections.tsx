'use client';
import type { ComponentType } from 'react';
import { daybookComponent } from '../foundation/internal';
import { Frame } from './frame/Frame';
import { checkEditorProps } from './frame/checkEditorProps';
import { ClosedDatesPanel } from './sections/ClosedDatesPanel';
import { HolidaysPanel } from './sections/HolidaysPanel';
import { ImportExportPanel } from './sections/ImportExportPanel';
import { PreviewPanel } from './sections/PreviewPanel';
import { RotationPanel } from './sections/RotationPanel';
import { SeasonsPanel } from './sections/SeasonsPanel';
import { SpecialHoursPanel } from './sections/SpecialHoursPanel';
import { TimeOffPanel } from './sections/TimeOffPanel';
import { TimeZonePanel } from './sections/TimeZonePanel';
import { WeekPanel } from './sections/WeekPanel';
import type { EditorComponent, ScheduleSectionProps } from './types';

function standaloneSection(name: string, Panel: ComponentType): EditorComponent<ScheduleSectionProps> {
  return daybookComponent<ScheduleSectionProps>(
    name,
    (props, ref) => {
      checkEditorProps(props);
      return (
        <Frame ref={ref} {...props}>
          <Panel />
        </Frame>
      );
    },
    { isField: true },
  ) as EditorComponent<ScheduleSectionProps>;
}

/** The search for a schedule's time zone. */
export const ScheduleTimeZone = /* @__PURE__ */ standaloneSection('ScheduleTimeZone', TimeZonePanel);

/**
 * The weekly hours: presets, typed rows and the grid. Sections share a schedule through `editor`.
 *
 * @example
 * ```tsx
 * import {
 *   ScheduleClosedDates,
 *   ScheduleHolidays,
 *   ScheduleImportExport,
 *   SchedulePreview,
 *   ScheduleRotation,
 *   ScheduleSeasons,
 *   ScheduleSpecialHours,
 *   ScheduleTimeOff,
 *   ScheduleTimeZone,
 *   ScheduleWeek,
 *   useScheduleEditor,
 * } from 'daybook/components';
 *
 * export function AllOnOnePage() {
 *   const editor = useScheduleEditor({ defaultValue: { timeZone: 'America/Chicago' } });
 *   return (
 *     <>
 *       <ScheduleTimeZone editor={editor} />
 *       <ScheduleWeek editor={editor} />
 *       <ScheduleClosedDates editor={editor} />
 *       <ScheduleHolidays editor={editor} />
 *       <ScheduleSpecialHours editor={editor} />
 *       <ScheduleSeasons editor={editor} />
 *       <ScheduleRotation editor={editor} />
 *       <ScheduleTimeOff editor={editor} />
 *       <ScheduleImportExport editor={editor} />
 *       <SchedulePreview editor={editor} />
 *     </>
 *   );
 * }
 * ```
 */
export const ScheduleWeek = /* @__PURE__ */ standaloneSection('ScheduleWeek', WeekPanel);

/** The list of single dates on which a schedule is closed. */
export const ScheduleClosedDates = /* @__PURE__ */ standaloneSection('ScheduleClosedDates', ClosedDatesPanel);

/** The regions' holidays, and rules for a schedule's own. */
export const ScheduleHolidays = /* @__PURE__ */ standaloneSection('ScheduleHolidays', HolidaysPanel);

/** Other hours on a date, once or in every year. */
export const ScheduleSpecialHours = /* @__PURE__ */ standaloneSection(
  'ScheduleSpecialHours',
  SpecialHoursPanel,
);

/** Other weeks for parts of the year. */
export const ScheduleSeasons = /* @__PURE__ */ standaloneSection('ScheduleSeasons', SeasonsPanel);

/** A cycle of days in place of the week. */
export const ScheduleRotation = /* @__PURE__ */ standaloneSection('ScheduleRotation', RotationPanel);

/** Periods that are cut out of the hours. */
export const ScheduleTimeOff = /* @__PURE__ */ standaloneSection('ScheduleTimeOff', TimeOffPanel);

/** Reads holiday files and definitions, and writes them. */
export const ScheduleImportExport = /* @__PURE__ */ standaloneSection(
  'ScheduleImportExport',
  ImportExportPanel,
);

/** The week as a sentence, the next days that differ from it, and the calendar. */
export const SchedulePreview = /* @__PURE__ */ standaloneSection('SchedulePreview', PreviewPanel);
