import type { Language, MessageKey } from '@/lib/platform/i18n/translator';
import { describeReason, type Reason } from '../use-case/refusal';

/** Stored as it is, and put into words in its reader's language. Its keys and values' names must therefore stay. */
export interface Wording {
  title: MessageKey;
  body?: MessageKey;
  /** For both. */
  values?: Reason['values'];
}

export const inWords = ({ title, body, values }: Wording, language: Language) => ({
  title: describeReason({ code: title, values }, language),
  body: body ? describeReason({ code: body, values }, language) : null,
});
