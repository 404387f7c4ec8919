import QueryForm from 'next/form';
import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { hrefOf } from '@/components/ui/address';
import { Button, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Pager, Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { getPublicRegister } from '@/lib/market/publication/get-register';
import { pageNumberOf, slicePage } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('publication.register.title');

const VIEWS = ['brp', 'bsp', 'groups'] as const;

type Register = Awaited<ReturnType<typeof getPublicRegister>>;

async function Parties({ parties, empty }: Pick<Register, 'parties'> & { empty: string }) {
  const { t, format } = await getLanguage();
  return (
    <Table
      caption={t('site.nav.parties')}
      rows={parties}
      empty={empty}
      columns={[
        {
          heading: t('common.party'),
          cell: ({ name, code, kind }) => (
            <div className="min-w-36 font-medium">
              {name}
              <Aside>{`${code} · ${t(`registers.parties.kinds.${kind}`)}`}</Aside>
            </div>
          ),
        },
        {
          heading: 'EIC, NIPT',
          cell: ({ eic, nipt }) => (
            <span className="whitespace-nowrap">
              {eic ?? '–'}
              <Aside>{nipt}</Aside>
            </span>
          ),
        },
        {
          heading: t('publication.register.since'),
          cell: ({ registeredOn, endsOn, providerFrom }) => (
            <span className="whitespace-nowrap">
              {endsOn ? format.days(registeredOn, endsOn) : format.day(registeredOn)}
              {providerFrom && (
                <Aside>{t('publication.register.providerSince', { day: format.day(providerFrom) })}</Aside>
              )}
            </span>
          ),
        },
        {
          heading: t('site.nav.group'),
          cell: ({ group }) =>
            group ? (
              <>
                {group.name}
                {group.leader && <Aside>{t('publication.register.leader')}</Aside>}
              </>
            ) : (
              '–'
            ),
        },
      ]}
    />
  );
}

async function Groups({ groups, empty }: Pick<Register, 'groups'> & { empty: string }) {
  const { t, format } = await getLanguage();
  return (
    <Table
      caption={t('site.nav.groups')}
      rows={groups}
      empty={empty}
      columns={[
        { heading: t('site.nav.group'), cell: ({ name }) => <span className="font-medium">{name}</span> },
        {
          heading: t('publication.register.members'),
          cell: ({ members }) => (
            <ul className="space-y-1">
              {members.map(({ code, name, group }) => (
                <li key={code}>
                  {name}
                  <Aside>
                    {group!.leader && `${t('publication.register.leader')} · `}
                    {t('rules.published.from', { day: format.day(group!.since) })}
                  </Aside>
                </li>
              ))}
            </ul>
          ),
        },
      ]}
    />
  );
}

export default async function ParticipantsPage(props: RouteProps) {
  const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf('/participants', props)]);
  const { q } = address.query;
  const view = VIEWS.find((each) => each === address.query.view) ?? 'brp';
  const role = view === 'bsp' ? view : undefined;
  const { day, parties, groups } = await load(getPublicRegister, { day: address.query.day, q, role });
  const page = pageNumberOf(address.query);
  const [ofParties, ofGroups] = [slicePage(parties, page), slicePage(groups, page)];
  const empty = t(q ? 'common.noMatch' : 'publication.register.empty');
  return (
    <>
      <PageHeader title={t('publication.register.title')} lead={t('publication.register.lead')} />
      <Tabs
        label={t('publication.register.title')}
        items={VIEWS.map((each) => ({
          href: hrefOf(address, { view: each, page: undefined }),
          label: t(`publication.register.${each}`),
          current: each === view,
        }))}
      />
      <Card
        flush
        title={t('publication.register.on', { day: format.day(day) })}
        actions={['csv', 'xlsx', 'json'].map((each) => (
          <DownloadLink
            key={each}
            small
            href={hrefOf({ path: '/api/v1/public/register', query: { day, q, role, format: each } })}
          >
            {each.toUpperCase()}
          </DownloadLink>
        ))}
      >
        <QueryForm
          key={hrefOf(address)}
          action={address.path}
          prefetch={false}
          scroll={false}
          className="flex flex-wrap gap-2 border-b border-line px-4 py-3"
        >
          <input type="hidden" name="view" value={view} />
          <input
            type="search"
            name="q"
            defaultValue={q}
            maxLength={100}
            aria-label={t('publication.register.search')}
            placeholder={t('publication.register.search')}
            className="control max-w-xs"
          />
          <input
            type="date"
            name="day"
            defaultValue={day}
            min="2000-01-01"
            max="2099-12-31"
            aria-label={t('common.day')}
            className="control max-w-40"
          />
          <Button type="submit">{t('common.search')}</Button>
        </QueryForm>
        {view === 'groups' ? (
          <Groups groups={ofGroups.items} empty={empty} />
        ) : (
          <Parties parties={ofParties.items} empty={empty} />
        )}
        <Pager address={address} page={view === 'groups' ? ofGroups : ofParties} />
      </Card>
    </>
  );
}
