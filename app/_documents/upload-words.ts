import { LIMITS, MIB } from '@/lib/formats/limits';
import type { Translate } from '@/lib/platform/i18n/translator';

const PLAIN = [
  'file',
  'options',
  'decimalMark',
  'detect',
  'point',
  'comma',
  'sheet',
  'send',
  'noFile',
  'changed',
  'lost',
  'inArchive',
] as const;

export type UploadWords = Record<(typeof PLAIN)[number] | 'hint' | 'tooLarge', string>;

/** What every `UploadForm` takes. */
export function uploadProps(t: Translate): { maxBytes: number; words: UploadWords } {
  const limit = { limit: String(LIMITS.maxMarketDocumentBytes / MIB) };
  const plain = Object.fromEntries(PLAIN.map((key) => [key, t(`exchange.files.${key}`)]));
  const words = {
    ...plain,
    hint: t('exchange.files.hint', limit),
    tooLarge: t('files.problems.documentTooLarge', limit),
  };
  return { maxBytes: LIMITS.maxMarketDocumentBytes, words: words as UploadWords };
}
