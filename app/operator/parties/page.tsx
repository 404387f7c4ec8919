import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog, ImportLink } from '@/app/_lib/register-parts';
import { namedColumns, statusBadge } from '@/components/registers/columns';
import { CodeField } from '@/components/registers/fields';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { listParties } from '@/lib/market/registers/read-parties';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { addPartyAction } from './actions';
import { kindOptions, PartyFields } from './party-fields';

export const generateMetadata = titled('site.nav.parties');

export default async function PartiesPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/operator/parties', props)]);
  const { t, format } = language;
  const parties = await load(listParties, address.query);
  return (
    <>
      <PageHeader
        title={t('site.nav.parties')}
        lead={t('registers.parties.lead')}
        actions={
          <>
            <ImportLink kind="parties" />
            <ChangeDialog look="primary" title={t('registers.parties.add')} action={addPartyAction}>
              <CodeField />
              <PartyFields />
            </ChangeDialog>
          </>
        }
      />
      <Card flush>
        <ListFilters
          address={address}
          search={t('registers.parties.search')}
          filters={[{ name: 'kind', label: t('registers.parties.kind'), options: kindOptions(t) }]}
        />
        <Table
          caption={t('site.nav.parties')}
          address={address}
          rows={parties.items}
          empty={t(address.query.q || address.query.kind ? 'common.noMatch' : 'registers.parties.empty')}
          columns={[
            ...namedColumns(address.path, language),
            {
              heading: t('registers.parties.kind'),
              cell: ({ kind, provider }) => (
                <>
                  {t(`registers.parties.kinds.${kind}`)}
                  {provider && <Aside>{t('registers.parties.provider')}</Aside>}
                </>
              ),
            },
            {
              heading: t('registers.parties.groupToday'),
              cell: ({ group }) =>
                group ? (
                  <>
                    <Link href={`/operator/groups/${group.id}`}>{group.code}</Link>
                    {group.leader && <Aside>{t('registers.groups.leader')}</Aside>}
                  </>
                ) : (
                  '–'
                ),
            },
            { heading: t('registers.parties.pointsToday'), numeric: true, cell: ({ points }) => format.number(points) },
            {
              heading: t('registers.parties.registeredFrom'),
              sort: 'validFrom',
              cell: ({ validFrom }) => format.day(validFrom),
            },
            { heading: t('common.status'), cell: (party) => statusBadge(party, parties.today, language) },
          ]}
        />
        <Pager address={address} page={parties} />
      </Card>
    </>
  );
}
