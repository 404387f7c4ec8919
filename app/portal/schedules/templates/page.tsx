import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ScheduleTable } from '@/components/nominate/schedule-table';
import { hrefOf } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Empty } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { linesOf } from '@/lib/engine/schedules/lines';
import { addDays } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import { listOwnNominees } from '@/lib/market/drafts/list-preparations';
import { listScheduleTemplates } from '@/lib/market/drafts/templates';
import { pathOfDay } from '@/lib/market/schedules/paths';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { PartySwitch } from '../party-switch';
import { TemplateDialogs, WEEK, weekdayName, type Template } from './dialogs';

export const generateMetadata = titled('nominate.templates.title');

export default async function TemplatesPage(props: RouteProps) {
  const { t, format } = await getLanguage();
  const address = await addressOf('/portal/schedules/templates', props);
  const named = address.query.for;
  const { party, nextDay, items } = await load(listScheduleTemplates, { for: named });
  const { nominees } = await load(listOwnNominees, {});
  const mayChange = party.mayNominate && (await userMay('schedules.submit'));
  const shown = items.find(({ id }) => id === address.query.show) ?? items[0];
  const ordinaryDay = periodCount(nextDay, 60) === 24 ? nextDay : addDays(nextDay, 1);

  function terms({ standing }: Template) {
    if (!standing) return <span className="text-muted">{t('nominate.templates.notStanding')}</span>;
    const { weekdays, validTo } = standing;
    const validFrom = standing.validFrom ?? nextDay;
    const names = weekdays.map((weekday) => weekdayName(weekday, nextDay, format)).join(', ');
    return (
      <>
        {validTo && validTo < nextDay ? (
          <Badge>{t('nominate.templates.ended')}</Badge>
        ) : (
          <Badge tone="info">{weekdays.length === WEEK.length ? t('nominate.templates.everyDay') : names}</Badge>
        )}
        <Aside>
          {validTo ? format.days(validFrom, validTo) : t('nominate.templates.from', { day: format.day(validFrom) })}
        </Aside>
      </>
    );
  }

  return (
    <>
      <PageHeader
        title={t('nominate.templates.title')}
        lead={t('nominate.templates.lead')}
        trail={[{ href: hrefOf({ path: '/portal/schedules', query: { for: named } }), label: t('site.nav.schedules') }]}
        badge={
          party.code !== nominees[0]?.code && (
            <Badge tone="info">{t('nominate.overview.actingFor', { party: party.name })}</Badge>
          )
        }
      />
      <PartySwitch path={address.path} nominees={nominees} current={party.code} />
      <Card flush>
        <Table
          caption={t('nominate.templates.title')}
          rows={items}
          empty={
            <Empty
              action={<ButtonLink href={pathOfDay(nextDay, named)}>{t('nominate.overview.openTomorrow')}</ButtonLink>}
            >
              {t('nominate.templates.empty')}
            </Empty>
          }
          columns={[
            {
              heading: t('nominate.editor.template.label'),
              cell: ({ id, name, balanced }) => (
                <span className="flex flex-wrap items-center gap-2 wrap-anywhere">
                  <Link href={hrefOf(address, { show: id })} scroll={false}>
                    {name}
                  </Link>
                  {!balanced && <Badge tone="warn">{t('nominate.editor.unbalanced')}</Badge>}
                </span>
              ),
            },
            { heading: t('nominate.templates.standing'), cell: terms },
            {
              heading: t('nominate.templates.savedBy'),
              cell: ({ savedByName, savedAt }) =>
                t('common.byAt', { name: savedByName ?? t('common.system'), time: format.instant(savedAt) }),
            },
            mayChange && {
              heading: t('nominate.templates.actions'),
              actions: true,
              cell: (template) => <TemplateDialogs template={template} nextDay={nextDay} />,
            },
          ]}
        />
      </Card>
      {shown && (
        <Card title={shown.name} lead={mayChange && t('nominate.templates.toChange')}>
          <ScheduleTable caption={shown.name} day={ordinaryDay} lines={linesOf(shown.schedule)} />
        </Card>
      )}
    </>
  );
}
