'use client';
import { useCallback, useContext } from 'react';
import { formatNumber, intl } from './formats';
import type { LocaleSettings } from './locale';
import type { Message, Messages } from './messageTypes';
import { SettingsContext, useLocale } from './settings';

type Placeholders = Readonly<Record<string, string | number>>;

/** Returns a message with its placeholders filled. */
export type Translate<Section> = (key: keyof Section, values?: Placeholders) => string;

/** Catalogues are the app's data, so an entry that is no message is passed over. */
const isMessage = (entry: Message | undefined): boolean =>
  typeof entry === 'string' || typeof entry?.other === 'string';

function pluralForm(message: Message, language: string, count: number): string {
  if (typeof message === 'string') return message;
  return message[intl(Intl.PluralRules, language).select(count)] ?? message.other;
}

function fillPlaceholders(text: string, values: Placeholders, settings: LocaleSettings): string {
  return text.replace(/{(\w+)}/g, (placeholder, name: string) => {
    const value = values[name] ?? placeholder;
    return typeof value === 'number' ? formatNumber(settings, value) : value;
  });
}

/** The messages of one section: the nearest override of each, else its English default. */
export function useMessages<Section extends Record<keyof Section, Message>>(
  name: keyof Messages,
  defaults: Section,
): Translate<Section> {
  const { catalogues } = useContext(SettingsContext);
  const settings = useLocale();
  return useCallback(
    (key, values) => {
      const override = catalogues
        ?.map((catalogue) => (catalogue[name] as Partial<Section> | undefined)?.[key])
        .find(isMessage);
      // An English default keeps English plurals, whatever the locale.
      const language = override ? settings.locale : 'en';
      const text = pluralForm(override ?? defaults[key], language, Number(values?.count));
      return values ? fillPlaceholders(text, values, settings) : text;
    },
    [catalogues, settings, name, defaults],
  );
}
