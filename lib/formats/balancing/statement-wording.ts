import { manualEur } from '@/lib/engine/balancing/energy';
import type { ManualLine } from '@/lib/engine/balancing/lines';
import { MW_PLACES } from '@/lib/engine/balancing/set-points';
import {
  manualMwh,
  pricedLines,
  type ReserveStatement,
  type ReserveTotals,
  type StatementHead,
} from '@/lib/engine/balancing/statements';
import { Decimal, scaledText } from '@/lib/engine/quantities/decimal';
import type { Product } from '@/lib/engine/reserves/contract';
import { res } from '@/lib/engine/rules/articles';
import type { Month } from '@/lib/engine/time/days';
import { timeAt } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';
import { groupBy } from '../group-by';
import { describeArticle } from '../terms';

export interface Edition {
  month: Month;
  /** `null` for provisional figures. */
  run: { revision: number; publishedAt: Date; reason: string | null } | null;
  comparedWith: number | null;
}

export interface StatementDocument extends ReserveStatement, Edition {
  difference: ReserveTotals | null;
  /** Its gaps, in words. */
  lacking: string[];
  now: Date;
  demo: boolean;
}

export const PRODUCT_NAMES: Record<Product, string> = { fcr: 'FCR', afrr: 'aFRR', mfrr: 'mFRR', rr: 'RR' };
export const SUMMED = ['capacityEur', 'automaticEur', 'manualEur', 'netEur'] as const;

export const mwOf = (watts: number): string => scaledText(BigInt(watts), MW_PLACES);

export const editionText = ({ run }: Pick<Edition, 'run'>, { t, format }: Language): string =>
  run
    ? t('balancing.edition.published', { revision: String(run.revision), time: format.instant(run.publishedAt) })
    : t('balancing.edition.provisional');

/** Who pays the net, in words. `readerId` is the party or the neighbour that reads it. */
export function whoPays({ requester, provider, totals }: StatementHead, { t }: Language, readerId?: string | null) {
  const net = new Decimal(totals.netEur);
  if (net.isZero()) return t('balancing.nothingDue');
  const [payer, payee] = net.isPositive() ? [requester, provider] : [provider, requester];
  if (readerId === payer.id) return t('balancing.youPay');
  return readerId === payee.id
    ? t('balancing.youReceive')
    : t('balancing.pays', { payer: payer.name, payee: payee.name });
}

export function formulaOf(part: 'capacity' | 'automatic' | 'manual', { provider }: StatementHead, language: Language) {
  const between = provider.kind !== 'party';
  const articles = { capacity: between ? '7.4, 10.2' : '7.4, 9.4', automatic: '7.5', manual: between ? '10.2' : '9.5' };
  return `${language.t(`balancing.${part}.formula`)} (${describeArticle(res(articles[part]), language)})`;
}

/** What a reader must know beyond the figures. */
export function remarksOn(statement: ReserveStatement & Edition, { t }: Language): string[] {
  const { requester, provider, manual, automatic, run } = statement;
  return [
    run?.reason && t('balancing.edition.reason', { reason: run.reason }),
    requester.kind === 'neighbour' && provider.kind === 'party' && t('balancing.direct'),
    [...manual, ...automatic].some(({ asService }) => asService) && t('balancing.manual.serviceNote'),
  ].filter((remark) => typeof remark === 'string');
}

/** `1.35 × 55.00 (HUPX) = 74.25` */
export function priceText({ price, exchange, priceEur, asService }: ManualLine, { t, format }: Language): string {
  if (asService) return t('balancing.manual.asService');
  if (priceEur === null) return t('balancing.manual.noPrice');
  if (!exchange) return format.exact(priceEur);
  return `${format.number(price.value)} × ${format.exact(exchange.eur)} (${exchange.source}) = ${format.exact(priceEur)}`;
}

/** A statement's periods, gathered by order. */
export function ordersOf(manual: readonly ManualLine[], { format }: Language) {
  return [...groupBy(manual, ({ orderId }) => orderId)].map(([id, lines]) => {
    const { protocol, reference, product, direction, start } = lines[0]!;
    const priced = pricedLines(lines);
    return {
      ...{ id, protocol, reference, product, direction, lines, mwh: manualMwh(lines) },
      time: `${format.instant(start)}–${timeAt(lines.at(-1)!.end)}`,
      mw: [...new Set(lines.map(({ mw }) => format.number(mw)))].join(' → '),
      amountEur: priced.length === lines.length ? manualEur(priced).toDecimalPlaces(6).toFixed() : null,
    };
  });
}
