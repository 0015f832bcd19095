import type { AllowNull } from '@daybook/core';
import { withoutNulls } from '@daybook/core/internal';

/** `withoutNulls`, but it keeps the named options, for which `null` is a value such as "nothing is selected". */
export function withoutNullsExcept<Options extends object>(
  names: readonly string[],
  options: AllowNull<Options> | null | undefined,
): Options {
  const kept = withoutNulls<Record<string, unknown>>(options);
  for (const name of names) {
    if (options && Object.hasOwn(options, name)) kept[name] = options[name as keyof Options];
  }
  return kept as Options;
}
