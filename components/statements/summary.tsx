import { MARK } from '@/lib/engine/imbalance/position';
import { totalsInAll } from '@/lib/engine/imbalance/totals';
import { dayAt } from '@/lib/engine/time/market-time';
import type { StatementData } from '@/lib/formats/statement/statement-data';
import { statusOf, type Status } from '@/lib/formats/statement/statement-facts';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { directionOf, unsigned } from '@/lib/formats/terms';
import { Figures } from '../ui/facts';
import { Badge, Notice, type Tone } from '../ui/status';
import { showMwh } from './amounts';

const TONES: Record<Status, Tone> = {
  published: 'good',
  preliminary: 'warn',
  unpublished: 'info',
  superseded: 'neutral',
};

export async function StatusBadge({ status }: { status: Status }) {
  return <Badge tone={TONES[status]}>{(await getLanguage()).t(`statements.status.${status}`)}</Badge>;
}

export async function StatementFigures({ statement, own }: { statement: StatementData; own: boolean }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { totals, rate, kind } = statement;
  const direction = directionOf(totals.net);
  const inAll = rate && format.money(unsigned(totalsInAll(totals, rate.eurAll).net), 'ALL');
  const voice = kind === 'share' ? 'share' : own ? 'own' : 'other';
  return (
    <Figures
      items={[
        {
          label: voice === 'own' ? t(`common.you.${direction}`) : t(`statements.headline.${voice}.${direction}`),
          value: (
            <span className={direction === 'pays' ? 'text-short' : undefined}>
              {format.money(unsigned(totals.net))}
            </span>
          ),
          note: inAll && (rate.indicative ? t('statements.indicative', { amount: inAll }) : inAll),
        },
        {
          label: t('statements.credits'),
          value: format.money(totals.credit),
          note: t('statements.longNote', { mwh: showMwh(totals.longWh, language) }),
        },
        {
          label: t('statements.debits'),
          value: format.money(totals.debit),
          note: t('statements.shortNote', { mwh: showMwh(totals.shortWh, language) }),
        },
      ]}
    />
  );
}

/** What a reader must know before trusting the figure. */
export async function Caveats({ statement }: { statement: StatementData }) {
  const { t, format } = await getLanguage();
  const { periods, members, lines, kind, account } = statement;
  const status = statusOf(statement);
  const leftOut = periods.filter((_, index) =>
    members.some(({ position }) => position.marks[index] === MARK.leftOut),
  ).length;
  const estimated = lines.filter((line) => line.estimated).length;
  const last = periods.at(-1);
  return (
    <>
      {status === 'preliminary' && last && (
        <Notice tone="warn">
          {t('statements.preliminary', { day: format.day(dayAt(last.start)) })}{' '}
          {leftOut > 0 && t('statements.leftOut', { count: leftOut })}
        </Notice>
      )}
      {(status === 'unpublished' || status === 'superseded') && (
        <Notice tone="warn">{t(`statements.${status}`)}</Notice>
      )}
      {kind === 'share' && <Notice>{t('statements.shareHelp', { leader: account.name })}</Notice>}
      {estimated > 0 && <Notice tone="neutral">{t('statements.estimated', { count: estimated })}</Notice>}
    </>
  );
}
