import type { AllowNull } from '@daybook/core';
import { withoutNulls } from '@daybook/core/internal';

/** `withoutNulls`, but it keeps the named options, for which `null` is a value such as "nothing is selected". */
export function withoutNullsExcept<Options extends object>(
  names: readonly string[],
  options: AllowNull<Options> | null | undefined,
): Options {
  const kept = Object.entries(options ?? {}).filter(([name]) => names.includes(name));
  return { ...withoutNulls<Options>(options), ...Object.fromEntries(kept) };
}
