import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { MonthStepper } from '@/components/capacity/parts';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { listSetPointRecords } from '@/lib/market/balancing/read-set-points';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { keepersOf, sidesText, StateBadge, type ReserveArea } from './parts';

export const recordsPage = (area: ReserveArea) =>
  async function SetPointRecordsPage(props: RouteProps) {
    const [language, { path, query }] = await Promise.all([getLanguage(), addressOf(`${area}/set-points`, props)]);
    const { t, format } = language;
    const { month, records } = await load(listSetPointRecords, { month: query.month });
    const versionText = (version: number) =>
      version > 0 ? t('balancing.points.version', { version: String(version) }) : t('balancing.points.notDelivered');
    return (
      <>
        <PageHeader
          title={t('balancing.nav.setPoints')}
          lead={t('balancing.points.lead')}
          actions={<MonthStepper address={{ path, query: {} }} month={month} />}
        />
        <Card flush>
          <Table
            caption={t('balancing.nav.setPoints')}
            rows={records}
            empty={t('balancing.points.empty')}
            columns={[
              {
                heading: t('balancing.contract'),
                cell: ({ contract }) => (
                  <>
                    <Link href={`${path}/${contract.id}?month=${month}`}>{contract.reference}</Link>
                    <Aside>{sidesText(contract, language)}</Aside>
                  </>
                ),
              },
              {
                heading: t('balancing.points.records'),
                cell: ({ contract, versions }) =>
                  keepersOf(contract).map(({ side, name }) => (
                    <p key={side}>{`${name}: ${versionText(versions[side])}`}</p>
                  )),
              },
              { heading: t('common.status'), cell: (standing) => <StateBadge standing={standing} /> },
              {
                heading: t('balancing.points.band'),
                numeric: true,
                cell: ({ contract: { up, down } }) => `+${format.number(up.mw)} / −${format.number(down.mw)}`,
              },
              { heading: t('balancing.points.missing'), numeric: true, cell: ({ missing }) => format.number(missing) },
            ]}
          />
        </Card>
      </>
    );
  };
