import { createTranslator } from 'next-intl';
import type { Message, MessagePath, MessageTree } from './define-messages';
import { createFormat, type Format } from './format';
import type { Locale } from './locale';
import { messages } from './messages';

export type MessageKey = MessagePath<typeof messages>;

/** Pass numbers and dates already formatted. A bare number is only for choosing a plural. */
export type MessageValues = Record<string, string | number>;
export type Translate = (key: MessageKey, values?: MessageValues) => string;

/** All that a page or a document needs to speak one language. */
export interface Language {
  locale: Locale;
  t: Translate;
  format: Format;
}

interface Catalogue {
  [key: string]: string | Catalogue;
}

const isMessage = (node: Message | MessageTree): node is Message => Array.isArray(node);

function catalogueOf(tree: MessageTree, locale: Locale): Catalogue {
  const entries = Object.entries(tree).map(([key, node]): [string, string | Catalogue] => [
    key,
    isMessage(node) ? node[locale === 'en' ? 0 : 1] : catalogueOf(node, locale),
  ]);
  return Object.fromEntries(entries);
}

function createLanguage(locale: Locale): Language {
  const translate = createTranslator({
    locale,
    messages: catalogueOf(messages, locale),
    onError(error) {
      throw error;
    },
  }) as unknown as Translate;
  return { locale, t: translate, format: createFormat(locale) };
}

const languages: Partial<Record<Locale, Language>> = {};

export const language = (locale: Locale): Language => (languages[locale] ??= createLanguage(locale));
