import { Upload } from 'lucide-react';
import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { UPLOADS_PATH } from '@/app/_uploads/area';
import { MonthChart } from '@/components/metering/readings-chart';
import { MonthTabs, tallyColumns } from '@/components/metering/tallies';
import { hrefOf } from '@/components/ui/address';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager, Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Empty, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { daysBetween } from '@/lib/engine/time/days';
import { MAX_POINTS_A_DOWNLOAD } from '@/lib/market/metering/download-readings';
import { listOwnPoints } from '@/lib/market/metering/own-points';
import { endOf, stretchValues } from '@/lib/market/registers/plans/check-dates';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { ComingChanges } from './coming-changes';

export const generateMetadata = titled('site.nav.points');

export default async function OwnPointsPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/portal/points', props)]);
  const { t, format } = language;
  const { views, view, month, days, total, points, coming, exemptions, today } = await load(
    listOwnPoints,
    address.query,
  );
  const sends = views.includes('read') && (await userMay('uploads.write'));
  const download =
    points.total > MAX_POINTS_A_DOWNLOAD ? (
      <span className="text-xs text-muted">{t('metering.tooManyPoints', { limit: MAX_POINTS_A_DOWNLOAD })}</span>
    ) : (
      <DownloadLink small href={hrefOf({ ...address, path: '/files/readings' }, { month })}>
        CSV
      </DownloadLink>
    );
  return (
    <>
      <PageHeader
        title={t('site.nav.points')}
        lead={t(`metering.leads.${view}`)}
        actions={
          sends && (
            <ButtonLink look="primary" href={UPLOADS_PATH.participant}>
              <Upload aria-hidden />
              {t('metering.send')}
            </ButtonLink>
          )
        }
      />
      {views.length > 1 && (
        <Tabs
          label={t('site.nav.points')}
          items={views.map((each) => ({
            href: hrefOf(address, { view: each, page: undefined }),
            label: t(`metering.views.${each}`),
            current: each === view,
          }))}
        />
      )}
      {exemptions
        .filter((each) => view === 'own' && endOf(each) >= today)
        .map(({ id, producerName: producer, takerName: taker, ...dates }) => (
          <Notice key={id} title={t('metering.exemptions.one')}>
            {describeReason(
              { code: 'metering.exemptions.effect', values: { producer, taker, ...stretchValues(dates) } },
              language,
            )}
          </Notice>
        ))}
      <Card title={t('metering.byDay')} lead={t('metering.estimatesLead')} actions={days.length > 0 && download}>
        <MonthTabs address={address} month={month} />
        {days.length > 0 ? <MonthChart month={month} days={days} /> : <Empty>{t('metering.noDays')}</Empty>}
      </Card>
      <Card flush>
        <ListFilters address={address} search={t('registers.points.search')} />
        <Table
          caption={t('site.nav.points')}
          rows={points.items}
          empty={t(address.query.q ? 'common.noMatch' : 'metering.noPoints')}
          columns={[
            {
              heading: t('metering.point'),
              total: t('common.total'),
              cell: ({ id, code, name }) => (
                <>
                  <Link href={`/portal/points/${id}?month=${month}`}>{code}</Link>
                  {name !== code && <Aside>{name}</Aside>}
                </>
              ),
            },
            view !== 'own' && {
              heading: t('common.party'),
              cell: ({ spans }) => [...new Set(spans.map(({ party }) => party))].join(', '),
            },
            {
              heading: t('metering.days'),
              cell: ({ spans }) => (
                <>
                  {format.dayList(spans.flatMap((span) => daysBetween(span.validFrom, endOf(span))))}{' '}
                  {spans.some(({ interest }) => interest === 'taken') && <Badge>{t('metering.interest.taken')}</Badge>}
                </>
              ),
            },
            ...tallyColumns(total, language),
          ]}
        />
        <Pager address={address} page={points} />
      </Card>
      {coming.length > 0 && <ComingChanges changes={coming} />}
    </>
  );
}
