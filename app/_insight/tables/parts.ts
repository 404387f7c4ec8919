import { hrefOf, type Address } from '@/components/ui/address';
import { directionOf, unsigned } from '@/lib/engine/imbalance/totals';
import type { ColumnOf } from '@/lib/formats/report/report';
import type { Language } from '@/lib/platform/i18n/translator';

export const link = (path: string, query: Address['query']): string => hrefOf({ path, query });

type Sense = 'net' | 'ownNet' | 'cost' | 'gain' | 'saving' | 'result' | 'side';

/** The words for the two signs of an amount. */
export const signsOf = (sense: Sense, { t }: Language) => ({
  plus: t(`insight.signs.${sense}.plus`),
  minus: t(`insight.signs.${sense}.minus`),
});

/** `gains 12.50 EUR` */
export function inWords(amount: string, sense: Sense, language: Language, currency: 'EUR' | 'ALL' = 'EUR'): string {
  const direction = directionOf(amount);
  const money = language.format.money(unsigned(amount), currency);
  return direction === 'even' ? money : `${signsOf(sense, language)[direction === 'pays' ? 'minus' : 'plus']} ${money}`;
}

export const partyColumn = <Row>(
  heading: string,
  partyOf: (row: Row) => { code: string; name: string },
  { t }: Language,
  href?: ColumnOf<Row>['href'],
): ColumnOf<Row> => ({
  heading,
  kind: 'text',
  value: (row) => partyOf(row).code,
  note: (row) => partyOf(row).name,
  noteHeading: t('insight.name'),
  href,
});

/** A month on a chart's axis. */
export const monthPoint = (month: string, { format }: Language) => ({
  label: format.month(month),
  tick: `${format.month(month).slice(0, 3)} ${month.slice(2, 4)}`,
});
