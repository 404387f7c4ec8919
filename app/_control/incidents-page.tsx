import { load, userMay } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { FormDialog } from '@/components/capacity/parts';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { listIncidents } from '@/lib/market/control/read-incidents';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { openIncidentAction } from './actions';
import { IncidentBadges, NoBlock, TimeField, type ControlArea } from './parts';

export const incidentsPage = (area: ControlArea) =>
  async function IncidentsPage(props: RouteProps) {
    const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf(`${area}/incidents`, props)]);
    const page = await load(listIncidents, { page: address.query.page });
    const title = t('control.nav.incidents');
    if (!page) return <NoBlock area={area} title={title} />;
    const dialog = (
      <FormDialog look="primary" trigger={t('control.incident.new')} action={openIncidentAction}>
        <p>{t('control.incident.consequence')}</p>
        <TextField name="lostMw" inputMode="numeric" label={t('control.incident.lost')} />
        <TextField name="cause" label={t('control.incident.cause')} />
        <TimeField />
      </FormDialog>
    );
    return (
      <>
        <PageHeader
          title={title}
          lead={t('control.incident.lead')}
          actions={(await userMay('control.write')) && dialog}
        />
        <Card flush>
          <Table
            caption={title}
            rows={page.items}
            empty={t('control.incident.none')}
            columns={[
              {
                heading: t('control.incident.cause'),
                cell: ({ id, number, cause }) => (
                  <>
                    <Link href={`${address.path}/${id}`}>{t('control.incident.title', { number })}</Link>
                    <Aside>{cause}</Aside>
                  </>
                ),
              },
              { heading: t('control.start'), cell: ({ start }) => format.instant(start) },
              { heading: t('control.incident.affected'), cell: ({ operatorName }) => operatorName },
              { heading: t('common.status'), cell: (incident) => <IncidentBadges incident={incident} /> },
              { heading: t('control.incident.lost'), numeric: true, cell: ({ lostMw }) => format.number(lostMw) },
              {
                heading: t('control.request.cost'),
                numeric: true,
                cell: ({ costEur, costsUnstated }) => (
                  <>
                    {costEur === null ? '–' : format.number(costEur, 2)}
                    {costsUnstated > 0 && <Aside>{t('control.request.unstated', { count: costsUnstated })}</Aside>}
                  </>
                ),
              },
            ]}
          />
          <Pager address={address} page={page} />
        </Card>
      </>
    );
  };
