import { load, userMay } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { MonthStepper } from '@/components/capacity/parts';
import { Card, Split, Stack } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { editionText } from '@/lib/formats/interconnection/statement-pdf';
import type { ImportKind } from '@/lib/formats/interconnection/tables';
import { getExchangeMonth } from '@/lib/market/interconnection/read-month';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { DeskNotice } from './desk';
import { BorderBadge, ImportCard, type ExchangeArea } from './parts';
import { PaymentsCard } from './payments-card';
import { CheckCard, SharesCard, Statement, YearCard } from './statement-cards';

export const monthPage = (area: ExchangeArea) =>
  async function ExchangesPage(props: RouteProps) {
    const [language, address] = await Promise.all([getLanguage(), addressOf(`${area}/exchanges`, props)]);
    const [{ t, format }, { path, query }] = [language, address];
    const view = await load(getExchangeMonth, { month: query.month, revision: query.revision });
    const { month, edition, desk, check } = view;
    const tabs = Array.from({ length: edition?.revisions ?? 0 }, (_, index) => index + 1).map((revision) => ({
      href: `${path}?month=${month}&revision=${revision}`,
      label: t('interconnection.revision', { revision }),
      current: revision === edition?.run?.revision,
    }));
    if (desk?.due)
      tabs.push({
        href: `${path}?month=${month}&revision=now`,
        label: t('interconnection.provisional'),
        current: !edition?.run,
      });
    const accounting = (
      <Stack>
        <Card flush title={t('interconnection.border.all')}>
          <Table
            caption={t('interconnection.border.all')}
            rows={view.borders}
            empty={t('interconnection.border.empty')}
            columns={[
              {
                heading: t('interconnection.register.neighbour'),
                cell: ({ code, name }) => (
                  <Link href={`${path}/borders/${code}?month=${month}`}>{area === '/neighbour' ? 'OST' : name}</Link>
                ),
              },
              {
                heading: t('common.status'),
                cell: ({ agreed, whole }) => <BorderBadge agreed={agreed} whole={whole} />,
              },
              {
                heading: t('interconnection.border.differences'),
                numeric: true,
                cell: ({ differences, compared }) => (compared ? format.number(differences) : '–'),
              },
            ]}
          />
        </Card>
        <Card flush title={t('interconnection.import.history')}>
          <Table
            caption={t('interconnection.import.history')}
            rows={view.imports}
            empty={t('interconnection.import.empty')}
            columns={[
              {
                heading: t('interconnection.import.kind'),
                cell: ({ kind }) => t(`interconnection.kind.${kind as ImportKind}`),
              },
              {
                heading: t('interconnection.import.file'),
                cell: (row) => (
                  <>
                    {row.fileName}
                    <Aside>{[row.createdByName, format.instant(row.createdAt)].filter(Boolean).join(' · ')}</Aside>
                  </>
                ),
              },
              { heading: t('interconnection.import.added'), numeric: true, cell: ({ added }) => format.number(added) },
              {
                heading: t('interconnection.import.changed'),
                numeric: true,
                cell: ({ changed }) => format.number(changed),
              },
            ]}
          />
        </Card>
      </Stack>
    );
    return (
      <>
        <PageHeader
          title={t('interconnection.nav.exchanges')}
          lead={t('interconnection.lead')}
          badge={edition && <Badge tone={edition.run ? 'good' : 'warn'}>{editionText(edition.run, language)}</Badge>}
          actions={<MonthStepper address={{ path, query: {} }} month={month} />}
        />
        {tabs.length > 1 && <Tabs label={t('interconnection.editions')} items={tabs} />}
        {edition?.run?.reason && <Notice>{t('interconnection.reasonGiven', { reason: edition.run.reason })}</Notice>}
        <DeskNotice view={view} />
        {edition ? (
          <Statement edition={edition} address={address} />
        ) : (
          !desk && <Notice>{t('interconnection.none')}</Notice>
        )}
        {check && <CheckCard check={check} address={address} />}
        {area !== '/neighbour' && <PaymentsCard month={month} />}
        {(await userMay('exchanges.agree')) ? (
          <Split>
            {accounting}
            <ImportCard area={area} />
          </Split>
        ) : (
          accounting
        )}
        {area !== '/neighbour' && edition && !edition.inKind && (
          <SharesCard shares={edition.shares} billed={view.billed} />
        )}
        {area !== '/neighbour' && <YearCard path={path} year={month.slice(0, 4)} />}
      </>
    );
  };
