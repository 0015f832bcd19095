// Times of day and ranges in the strict form that definitions use. What people type is read in `typed/`.
import { pad } from '../numbers';
import { type Edges, type Pair, toEdges } from './edges';
import { DAY, HOUR, MINUTE, SECOND } from './units';

const TIME = /^(\d\d?)(?::([0-5]\d))?(?::([0-5]\d))?$/;

/** `H`, `H:MM` or `H:MM:SS` as milliseconds since midnight, up to `24:00`. */
export function parseTime(text: string): number | undefined {
  const match = TIME.exec(text.trim());
  if (!match) return undefined;
  const time = Number(match[1]) * HOUR + Number(match[2] ?? 0) * MINUTE + Number(match[3] ?? 0) * SECOND;
  return time <= DAY ? time : undefined;
}

/** Milliseconds since midnight as `HH:MM`, with seconds if there are any. */
export function formatTime(time: number): string {
  const hoursAndMinutes = `${pad(Math.floor(time / HOUR))}:${pad(Math.floor(time / MINUTE) % 60)}`;
  const seconds = Math.floor(time / SECOND) % 60;
  return seconds === 0 ? hoursAndMinutes : `${hoursAndMinutes}:${pad(seconds)}`;
}

/** A range as milliseconds since its date's midnight. A night shift ends after 24 hours. */
export function parseRange(text: string): [start: number, end: number] | undefined {
  const hyphen = text.indexOf('-');
  if (hyphen < 0) return undefined;
  const start = parseTime(text.slice(0, hyphen));
  const end = parseTime(text.slice(hyphen + 1));
  if (start === undefined || start === DAY || end === undefined) return undefined;
  return [start, end > start ? end : end + DAY];
}

/** The reverse of `parseRange`. */
export const formatRange = (start: number, end: number): string =>
  `${formatTime(start)}-${formatTime(end > DAY ? end - DAY : end)}`;

/** Valid ranges as merged intervals, in milliseconds since their date's midnight. */
export const toHours = (ranges: readonly string[] = []): Edges =>
  toEdges(ranges.map((range) => parseRange(range) as Pair));
