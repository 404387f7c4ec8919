import type { ReactNode } from 'react';
import type { PeriodFigures } from '@/lib/engine/corrections/claims';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { directionOf, unsigned } from '@/lib/formats/terms';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { NetAmount } from '../statements/amounts';
import { Figures } from '../ui/facts';
import { Aside, type Column } from '../ui/table';

/** A change of a net amount, with whom it favours in words. */
export async function Difference({ eur, own }: { eur: DecimalText; own?: boolean }) {
  const { t, format } = await getLanguage();
  const direction = directionOf(eur);
  return (
    <span className={`font-medium ${direction === 'pays' ? 'text-short' : ''}`}>
      {direction !== 'even' && (
        <span className="text-xs font-normal">{t(`corrections.favour.${own ? 'own' : 'other'}.${direction}`)} </span>
      )}
      {format.number(unsigned(eur), 2)}
    </span>
  );
}

interface NetsProps {
  before: { label: string; net: DecimalText };
  after: { label: string; net: DecimalText };
  differenceEur: DecimalText;
  own: boolean;
}

export async function NetsCompared({ before, after, differenceEur, own }: NetsProps) {
  const { t } = await getLanguage();
  return (
    <Figures
      items={[
        ...[before, after].map(({ label, net }) => ({
          label: `${label}, EUR`,
          value: <NetAmount net={net} own={own} />,
        })),
        { label: t('corrections.differenceEur'), value: <Difference eur={differenceEur} own={own} /> },
      ]}
    />
  );
}

type Compared = Record<'before' | 'after', PeriodFigures | null>;

/** A period's new figures, each above the old one where that was another. */
export function comparedColumns<Row extends Compared>({ t, format }: Language, own: boolean): Column<Row>[] {
  const column = (
    heading: string,
    name: keyof PeriodFigures,
    show: (value: DecimalText, old: boolean) => ReactNode,
  ) => ({
    heading,
    numeric: true,
    cell: ({ before, after }: Row) => (
      <>
        {after ? show(after[name], false) : '–'}
        {before && before[name] !== after?.[name] && (
          <Aside>
            {t('corrections.was')} {show(before[name], true)}
          </Aside>
        )}
      </>
    ),
  });
  return [
    column(t('statements.imbalanceMwh'), 'imbalanceMwh', (value) => format.exact(value, 3)),
    column(t('statements.priceEur'), 'priceEurPerMwh', (value) => format.exact(value)),
    column(t('statements.amountEur'), 'amountEur', (value, old) => <NetAmount net={value} own={own} quiet={old} />),
  ];
}
