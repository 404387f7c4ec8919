import QueryForm from 'next/form';
import { REGULATIONS, type Contract, type EnergyPrice } from '@/lib/engine/reserves/contract';
import { addDays, type Day } from '@/lib/engine/time/days';
import type { ReserveDecision } from '@/lib/platform/database/generated/enums';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { hrefOf, type Address } from '../ui/address';
import { Button, ButtonLink } from '../ui/button';
import { Badge, type Tone } from '../ui/status';
import type { Column } from '../ui/table';

export const priceText = ({ kind, value }: EnergyPrice, { t, format }: Language): string =>
  kind === 'fixed' ? format.number(value, 2) : t('reserves.timesExchange', { factor: format.number(value) });

/** The MW and prices of an offer or a contract, upward above downward. */
export function bandColumns(language: Language): Column<Pick<Contract, 'up' | 'down'>>[] {
  const { t, format } = language;
  const column = (heading: string, text: (band: Contract['up'], direction: 'up' | 'down') => string) => ({
    ...{ heading, numeric: true },
    cell: (row: Pick<Contract, 'up' | 'down'>) =>
      REGULATIONS.map((direction) => (
        <span key={direction} className="block">
          {text(row[direction], direction)}
        </span>
      )),
  });
  return [
    column('MW', ({ mw }, direction) => `${format.number(mw)} ${t(`reserves.direction.${direction}`)}`),
    column(t('reserves.capacityPrice'), ({ capacityEur }) => format.number(capacityEur, 2)),
    column(t('reserves.energyPrice'), ({ energy }) => priceText(energy, language)),
  ];
}

const TONES: Record<ReserveDecision, Tone> = {
  pending: 'info',
  approved: 'good',
  refused: 'bad',
  withdrawn: 'neutral',
};

export async function DecisionBadge({ status }: { status: ReserveDecision }) {
  const { t } = await getLanguage();
  return <Badge tone={TONES[status]}>{t(`reserves.status.${status}`)}</Badge>;
}

export async function DayChooser({ address, day }: { address: Address; day: Day }) {
  const { t } = await getLanguage();
  return (
    <>
      <ButtonLink href={hrefOf(address, { day: addDays(day, -1) })}>{t('common.previous')}</ButtonLink>
      <QueryForm key={day} action={address.path} prefetch={false} className="flex gap-2">
        <input type="hidden" name="view" value={address.query.view} />
        <input
          required
          type="date"
          name="day"
          defaultValue={day}
          aria-label={t('common.day')}
          className="control w-auto"
        />
        <Button type="submit">{t('common.open')}</Button>
      </QueryForm>
      <ButtonLink href={hrefOf(address, { day: addDays(day, 1) })}>{t('common.next')}</ButtonLink>
    </>
  );
}
