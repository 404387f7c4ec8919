import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { CascadeCard } from '@/components/groups/cascade-card';
import { RequestsTable } from '@/components/groups/requests';
import { HistoryCard, timelineOf } from '@/components/groups/timeline';
import { stretchColumns } from '@/components/registers/columns';
import { Card, Split } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import type { Day } from '@/lib/engine/time/days';
import { listCascades } from '@/lib/market/groups/cascades';
import { getOwnGroups, type OwnGroups } from '@/lib/market/groups/own-group';
import { listGroupRequests } from '@/lib/market/groups/read-requests';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { GroupFigures } from './group-figures';
import { ProposeDialogs } from './propose-dialogs';
import { WarnDialog } from './warn-dialog';

export const generateMetadata = titled('site.nav.group');

async function Members({ group: { code, name, seats }, today }: { group: OwnGroups['groups'][number]; today: Day }) {
  const language = await getLanguage();
  const { t } = language;
  return (
    <Card flush title={name} lead={code}>
      <Table
        caption={name}
        rows={seats}
        columns={[
          {
            heading: t('common.party'),
            cell: ({ party, partyName }) => (
              <>
                {party}
                <Aside>{partyName}</Aside>
              </>
            ),
          },
          {
            heading: t('registers.groups.role'),
            cell: ({ leader }) => t(`registers.groups.${leader ? 'leader' : 'member'}`),
          },
          ...stretchColumns(today, language),
          { heading: t('registers.groups.timeline'), cell: timelineOf(seats, today) },
        ]}
      />
    </Card>
  );
}

export default async function OwnGroupPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/portal/group', props)]);
  const [own, requests, cascades] = await Promise.all([
    load(getOwnGroups, {}),
    load(listGroupRequests, {}),
    load(listCascades, {}),
  ]);
  const { party, groups, leads, next, today } = own;
  const [open, closed] = [requests.filter((each) => each.open), requests.filter((each) => !each.open)];
  const proposes = (await userMay('party.manage')) && !open.some(({ proposer }) => proposer === party);
  const warns = await userMay('schedules.submit');
  const current = groups.filter(({ over }) => !over);
  const turns = groups.flatMap(({ history, name }) =>
    history.map((turn) => ({ ...turn, group: groups.length > 1 ? name : undefined })),
  );
  const requestsCard = (title: string, rows: typeof requests) =>
    rows.length > 0 && (
      <Card flush title={title}>
        <RequestsTable caption={title} requests={rows} base={address.path} />
      </Card>
    );
  return (
    <>
      <PageHeader
        title={t('site.nav.group')}
        lead={t(`groups.lead.${leads === null ? 'alone' : leads ? 'leader' : 'member'}`)}
        actions={proposes && <ProposeDialogs next={next} />}
      />
      {requestsCard(t('groups.request.open'), open)}
      {current.map((group) => (
        <Members key={group.id} group={group} today={today} />
      ))}
      {current.length + open.length === 0 && (
        <Card flush>
          <Empty>{t('groups.alone')}</Empty>
        </Card>
      )}
      {groups.length > 0 && <GroupFigures own={own} address={address} />}
      {cascades.items.length > 0 && (
        <div id="cascades" className="space-y-5">
          {cascades.items.map((cascade) => (
            <CascadeCard
              key={cascade.id}
              cascade={cascade}
              actions={warns && cascade.below.length > 0 && <WarnDialog cascade={cascade} />}
            />
          ))}
        </div>
      )}
      {closed.length + turns.length > 0 && (
        <Split>
          {requestsCard(t('groups.request.closed'), closed)}
          <HistoryCard turns={turns} today={today} />
        </Split>
      )}
    </>
  );
}
