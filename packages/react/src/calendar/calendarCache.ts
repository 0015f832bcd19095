import {
  type Almanac,
  type Calendar,
  type CalendarOptions,
  type DaybookError,
  type DefinitionInput,
  type HolidayRule,
  type HolidaySet,
  createCalendar,
  isCalendar,
} from '@daybook/core';
import { isObject, needsAlmanac, readDefinition } from '@daybook/core/internal';
import { LruCache } from '../LruCache';
import { contentKey } from '../contentKey';
import { attempt } from '../errors';
import { almanacResource, holidaySetResource } from '../loading/resources';
import type { Resource } from '../loading/useResources';
import { findHolidaySet, holidaySetKey } from './holidaySets';

/** Something that a definition refers to. */
export type Dependency = HolidaySet | Almanac;

/** A definition on its way to being a calendar. */
export interface CalendarEntry {
  /** What must be loaded first. */
  dependencies: readonly Resource<Dependency>[];
  /** Takes the loaded dependencies, and returns the calendar or why there is none. It compiles only once. */
  compile(loaded: readonly Dependency[]): Calendar | DaybookError;
}

/** `createCalendar`'s options, with the holiday sets as a checked list. */
export type EntryOptions = Omit<CalendarOptions, 'holidaySets'> & { holidaySets: readonly HolidaySet[] };

/** Twice a list of 500 shops. A component also holds on to its own entry, so a longer list is not compiled again. */
const CAPACITY = 1000;

// An entry depends on its key alone, so requests on a server can share it.
const entries = /* @__PURE__ */ new LruCache<CalendarEntry>(CAPACITY);

/** The entry of a calendar that is compiled already, or of an error. */
export const finishedEntry = (outcome: Calendar | DaybookError): CalendarEntry => ({
  dependencies: [],
  compile: () => outcome,
});

/** The regions of a definition that may not be valid. */
function regionsOf(definition: DefinitionInput): string[] {
  const regions: unknown = isObject(definition) ? definition.regions : undefined;
  return Array.isArray(regions) ? regions.filter((region) => typeof region === 'string') : [];
}

const usesAlmanac = (rule: string | HolidayRule): boolean =>
  isObject(rule) && needsAlmanac((rule as HolidayRule).on);

function createEntry(input: DefinitionInput, options: EntryOptions): CalendarEntry {
  // An invalid definition is reported at once, and loads nothing.
  const definition = readDefinition(input);
  const missingRegions = regionsOf(definition).filter(
    (region) => !findHolidaySet(options.holidaySets, region),
  );
  const dependencies: Resource<Dependency>[] = missingRegions.map((region) => holidaySetResource(region));
  // The sets that come with Daybook never need the almanac, but an app's own sets may.
  const ruleLists = [definition.holidays ?? [], ...options.holidaySets.map((set) => set.rules)];
  if (!options.almanac && ruleLists.some((rules) => rules.some(usesAlmanac)))
    dependencies.push(almanacResource);

  function compile(loaded: readonly Dependency[]): Calendar | DaybookError {
    const loadedSets = loaded.filter((dependency) => typeof dependency !== 'function');
    const almanac = options.almanac ?? loaded.find((dependency) => typeof dependency === 'function');
    const holidaySets = [...options.holidaySets, ...loadedSets];
    const { value, error } = attempt(() => createCalendar(definition, { ...options, holidaySets, almanac }));
    return error ?? value;
  }

  let outcome: Calendar | DaybookError | undefined;
  return { dependencies, compile: (loaded) => (outcome ??= compile(loaded)) };
}

/**
 * Returns the one entry for a definition and its options, whichever hook asks. `inputKey` is the definition's
 * `contentKey`. It never throws.
 */
export function getCalendarEntry(
  input: DefinitionInput | Calendar,
  inputKey: string,
  options: EntryOptions,
): CalendarEntry {
  if (isCalendar(input)) return finishedEntry(input);
  const { value, error } = attempt(() => {
    // Sets that the definition does not use must not give it a second calendar.
    const usedSets = regionsOf(input).flatMap((region) => findHolidaySet(options.holidaySets, region) ?? []);
    const holidaySets = options.holidaySets.filter((set) => usedSets.includes(set));
    const key = inputKey + optionsKey({ ...options, holidaySets });
    return entries.getOrCreate(key, () => createEntry(input, { ...options, holidaySets }));
  });
  return error ? finishedEntry(error) : value;
}

function isDefault({ holidaySets, ...others }: EntryOptions): boolean {
  return holidaySets.length === 0 && Object.keys(others).length === 0;
}

/** Returns a key that is the same for equal options. */
export const optionsKey = (options: EntryOptions): string =>
  isDefault(options) ? '' : contentKey({ ...options, holidaySets: options.holidaySets.map(holidaySetKey) });
