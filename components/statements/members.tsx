import type { StatementMember } from '@/lib/formats/statement/statement-data';
import { servicesOf, showsShares } from '@/lib/formats/statement/statement-facts';
import { sumTotals } from '@/lib/engine/imbalance/totals';
import { ibr } from '@/lib/engine/rules/articles';
import { dayAt } from '@/lib/engine/time/market-time';
import { pageNumberOf, slicePage } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle } from '@/lib/formats/terms';
import type { Address } from '../ui/address';
import { Card } from '../ui/card';
import { Link } from '../ui/link';
import { Pager } from '../ui/list-controls';
import { Badge } from '../ui/status';
import { Aside, Table } from '../ui/table';
import { NetAmount, showMwh, totalsColumns } from './amounts';
import { periodPath, type StatementProps } from './view';

export async function Shares({ statement }: StatementProps) {
  const language = await getLanguage();
  const { t, format } = language;
  if (!showsShares(statement)) return null;
  return (
    <Card title={t('statements.shares')} lead={t('statements.sharesLead')} flush>
      <Table
        caption={t('statements.shares')}
        rows={statement.members}
        columns={[
          {
            heading: t('statements.member'),
            total: t('statements.netted'),
            cell: ({ name, days }) => (
              <>
                {name}
                <Aside>{format.dayList(days)}</Aside>
              </>
            ),
          },
          ...totalsColumns<StatementMember>(({ share }) => share, language, { total: statement.totals }),
        ]}
      />
    </Card>
  );
}

export async function Services({ statement, path, address }: StatementProps & { address: Address }) {
  const language = await getLanguage();
  const { t, format } = language;
  const services = servicesOf(statement);
  if (services.length === 0) return null;
  const page = slicePage(services, pageNumberOf(address.query));
  const total = sumTotals(statement.members.flatMap((member) => member.services ?? []));
  return (
    <Card
      title={t('settlement.run.providers')}
      lead={t('statements.servicesLead', { article: describeArticle(ibr('D'), language) })}
      flush
    >
      <Table
        caption={t('settlement.run.providers')}
        rows={page.items}
        columns={[
          {
            heading: t('common.period'),
            total: t('statements.monthTotal'),
            cell: ({ index, period: { start, minutes }, againstOrder }) => (
              <>
                <Link
                  href={periodPath(path, index)}
                >{`${format.day(dayAt(start))}, ${format.period(start, minutes)}`}</Link>{' '}
                {againstOrder && <Badge tone="warn">{t('statements.againstOrder')}</Badge>}
              </>
            ),
          },
          showsShares(statement) && { heading: t('statements.member'), cell: ({ member }) => member.name },
          { heading: t('statements.orderedMwh'), numeric: true, cell: ({ orderedWh }) => showMwh(orderedWh, language) },
          { heading: t('statements.paidMwh'), numeric: true, cell: ({ paidWh }) => showMwh(paidWh, language) },
          { heading: t('statements.priceEur'), numeric: true, cell: ({ price }) => format.exact(price.eurPerMwh) },
          {
            heading: t('statements.amountEur'),
            numeric: true,
            cell: ({ amountEur }) => <NetAmount net={amountEur} />,
            total: <NetAmount net={total.net} />,
          },
        ]}
      />
      <Pager address={address} page={page} />
    </Card>
  );
}
