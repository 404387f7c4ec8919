import type { ClaimTarget } from '@/lib/engine/corrections/claims';
import { dayAt, type Instant } from '@/lib/engine/time/market-time';
import { MIB } from '@/lib/formats/limits';
import { DISPUTE_LIMITS } from '@/lib/market/disputes/limits';
import type { Language } from '@/lib/platform/i18n/translator';
import type { FileRules } from './sending';

export const describePeriod = ({ start, minutes }: { start: Instant; minutes: number }, { format }: Language): string =>
  `${format.day(dayAt(start))}, ${format.period(start, minutes)}`;

/** `ZANA-01: Injection, MWh` */
export const describeTarget = ({ item, subject }: ClaimTarget, { t }: Language): string =>
  item === 'price' ? t('statements.priceEur') : `${subject}: ${t(`common.energy.${item}`)}, MWh`;

export function fileRules({ t }: Language): FileRules {
  const limit = String(DISPUTE_LIMITS.bytes / MIB);
  return {
    maxBytes: DISPUTE_LIMITS.bytes,
    words: {
      label: t('disputes.files.label'),
      hint: t('disputes.files.hint', { count: String(DISPUTE_LIMITS.files), limit }),
      tooLarge: t('disputes.files.tooLarge', { limit }),
      lost: t('disputes.files.lost'),
    },
  };
}
