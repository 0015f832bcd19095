import type { Weekday } from '@daybook/core';
import { WEEKDAYS, refuse } from '@daybook/core/internal';
import { LruCache } from '@daybook/react/internal';

/** A 12-hour or a 24-hour clock. */
export type HourCycle = 'h12' | 'h23';

/** A locale with the habits that follow from it. */
export interface LocaleSettings {
  locale: string;
  dir: 'ltr' | 'rtl';
  hourCycle: HourCycle;
  firstWeekday: Weekday;
}

// From the Unicode CLDR. Some browsers have no `weekInfo`, and server and browser must agree.
const SUNDAY_FIRST =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const SATURDAY_FIRST = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm'];

/** Servers and databases often write a locale as POSIX does: `en_US`, `de_DE.UTF-8` or `en_IE@euro`. */
const toLanguageTag = (locale: string): string => locale.replace(/[.@].*/, '').replaceAll('_', '-');

function parseLocale(locale: string): Intl.Locale {
  try {
    return new Intl.Locale(toLanguageTag(locale)).maximize();
  } catch {
    return refuse('invalid-argument', locale, 'a locale such as "en-GB"');
  }
}

function usualFirstWeekday(region: string | undefined): Weekday {
  if (region && SUNDAY_FIRST.includes(region)) return 'sun';
  if (region && SATURDAY_FIRST.includes(region)) return 'sat';
  return 'mon';
}

function usualHourCycle(tag: string): HourCycle {
  const { hour12 } = new Intl.DateTimeFormat([tag, 'en-GB'], { hour: 'numeric' }).resolvedOptions();
  return hour12 ? 'h12' : 'h23';
}

function createSettings(locale: string, hourCycle?: HourCycle, firstWeekday?: Weekday): LocaleSettings {
  const { region, script = '' } = parseLocale(locale);
  const tag = toLanguageTag(locale);
  // A tag can name its own first weekday, as `en-US-u-fw-mon` does.
  const wantedWeekday = firstWeekday ?? /-fw-(\w+)/.exec(tag)?.[1];
  // `Intl` also knows h11 and h24, which are let through.
  if (hourCycle != null && !/^h(11|12|23|24)$/.test(hourCycle)) {
    refuse('invalid-argument', hourCycle, 'h12 or h23 as hourCycle');
  }
  return {
    locale: tag,
    dir: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr',
    hourCycle: hourCycle ?? usualHourCycle(tag),
    firstWeekday: WEEKDAYS.find((weekday) => weekday === wantedWeekday) ?? usualFirstWeekday(region),
  };
}

const settingsCache = /* @__PURE__ */ new LruCache<LocaleSettings>(200);

/** Returns one object for equal settings. Throws `invalid-argument` for a malformed locale or hour cycle. */
export function resolveLocale(locale: string, hourCycle?: HourCycle, firstWeekday?: Weekday): LocaleSettings {
  const key = `${locale} ${hourCycle} ${firstWeekday}`;
  return settingsCache.getOrCreate(key, () => createSettings(locale, hourCycle, firstWeekday));
}

/** The seven weekdays in the order in which a week shows them. */
export const weekdaysFrom = (first: Weekday): Weekday[] =>
  WEEKDAYS.map((_, index) => WEEKDAYS[(WEEKDAYS.indexOf(first) + index) % 7]!);
