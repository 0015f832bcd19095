import { getOrCreate } from '../collections';
import type { DefinitionProblem } from '../errors';
import { parsePattern } from '../time/datePattern';
import { parseInstant } from '../time/parseInstant';
import { type Zone, findZone } from '../time/zone';
import {
  type Check,
  all,
  integer,
  is,
  listOf,
  objectOr,
  problemsOf,
  recordOf,
  shape,
  text,
  textThat,
  throwProblems,
} from './checks';
import { frozenCopy } from './frozenCopy';
import { closes, holiday, holidayType } from './holidayChecks';
import { problemDetails, suchAs } from './problemDetails';
import type { Definition, Season, TimeOff } from './types';
import { byWeekday, date, hours, isDate, pattern, regions, zone } from './valueChecks';

/** The format version that this release writes, and the newest that it reads. */
export const DEFINITION_VERSION = 1;

const week = byWeekday(hours);

const isMonthAndDay = (value: string): boolean =>
  /^\d\d-\d\d$/.test(value) && parsePattern(value) !== undefined;

const seasonEnd = textThat(
  ['a real date such as "2026-12-24" or "12-24"', suchAs('"12-24"')],
  (value) => isDate(value) || isMonthAndDay(value),
);

const season = all(
  shape({ from: seasonEnd, to: seasonEnd, week }, { name: text }),
  is(['a start before the end, or "MM-DD" for both', { code: 'season-order' }], ({ from, to }: Season) =>
    isDate(from) ? isDate(to) && from <= to : !isDate(to),
  ),
);

const rotation = shape({
  start: date,
  days: all(
    listOf(hours),
    is(['at least one day', suchAs('[["09:00-17:00"], []]')], (days: unknown[]) => days.length > 0),
  ),
});

const instant = textThat(
  ['a real date or time such as "2026-12-24T09:30"', suchAs('"2026-12-24T09:30"')],
  (value) => isDate(value.slice(0, 'YYYY-MM-DD'.length)) && parseInstant(value) !== undefined,
);

/** Time off can mix wall times with instants, so its order depends on the zone. */
function timeOffIn(table: Zone | undefined): Check {
  const toInstant = (value: string): number => parseInstant(value, table) ?? NaN;
  return all(
    shape({ start: instant, end: instant }, { name: text }),
    is(
      ['a start before the end', { code: 'time-order' }],
      ({ start, end }: TimeOff) => toInstant(start) <= toInstant(end),
    ),
  );
}

const definitionIn = (table: Zone | undefined): Check =>
  shape(
    { timeZone: zone },
    {
      version: integer(1, DEFINITION_VERSION),
      week,
      rotation,
      seasons: listOf(season),
      regions,
      exceptHolidays: listOf(text),
      closingTypes: listOf(holidayType),
      holidayClosures: recordOf(text, closes),
      holidayHours: objectOr(recordOf(text, hours), hours),
      holidays: listOf(holiday),
      overrides: recordOf(pattern, hours),
      timeOff: listOf(timeOffIn(table)),
    },
  );

const checksByZone = /* @__PURE__ */ new Map<Zone | undefined, Check>();

/** The results of `readDefinition`. They are frozen throughout, so they need no second check. */
const checkedCopies = /* @__PURE__ */ new WeakSet<Definition>();

function copyAndCheck(input: unknown): { copy: unknown; problems: DefinitionProblem[] } {
  const { copy, isComplete } = frozenCopy(input);
  const { version = DEFINITION_VERSION, timeZone } = (copy ?? {}) as Partial<Definition>;
  if (Number.isInteger(version) && version > DEFINITION_VERSION) {
    // Its other keys may mean something new, so they are not judged.
    const message = `Format version ${version} is newer than version ${DEFINITION_VERSION}. Upgrade Daybook.`;
    const problem: DefinitionProblem = { path: 'version', code: 'invalid-definition', message };
    problemDetails.set(problem, { value: version, expected: { code: 'known-version' } });
    return { copy, problems: [problem] };
  }
  if (!isComplete) {
    const message = 'This has over 1,500,000 keys and list items. Leave out what is old.';
    return { copy, problems: [{ path: '', code: 'limit-exceeded', message }] };
  }
  const table = findZone(timeZone);
  const check = getOrCreate(checksByZone, table, () => definitionIn(table));
  return { copy, problems: problemsOf(check, copy) };
}

/**
 * Every problem of a definition, each with its path. The list is empty if the definition is valid.
 *
 * @example
 * ```ts
 * import { validateDefinition } from 'daybook';
 *
 * const [problem] = validateDefinition({ timeZone: 'Europe/Berlin', week: { mon: ['2-4pm'] } });
 *
 * problem?.path; // => 'week.mon[0]'
 * problem?.suggestion; // => '14:00-16:00'
 * ```
 */
export const validateDefinition = (definition: unknown): DefinitionProblem[] =>
  copyAndCheck(definition).problems;

/** A frozen copy of a definition, without the keys that are `null`. Throws its problems as one error. */
export function readDefinition(definition: unknown): Definition {
  if (checkedCopies.has(definition as Definition)) return definition as Definition;
  const { copy, problems } = copyAndCheck(definition);
  throwProblems(problems, 'definition');
  checkedCopies.add(copy as Definition);
  return copy as Definition;
}
