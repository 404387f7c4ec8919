import { load } from '@/app/_lib/caller';
import type { RouteProps } from '@/app/_lib/page-props';
import { AutoRefresh } from '@/components/live/auto-refresh';
import { Countdown } from '@/components/live/countdown';
import { Card, Split, Stack } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { getIncident } from '@/lib/market/control/read-incidents';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { RequestsCard, StepsCard } from './incident-cards';
import { IncidentBadges, type ControlArea } from './parts';

const TONES = { running: 'info', overdue: 'bad', met: 'good', late: 'bad', ended: 'neutral' } as const;

export const incidentPage = (area: ControlArea) =>
  async function IncidentPage({ params }: RouteProps<'id'>) {
    const [{ t, format }, { id }] = await Promise.all([getLanguage(), params]);
    const incident = await load(getIncident, { id });
    const { number, operatorName, lostMw, cause, start, clocks, closed, alarmOwed, entries, now } = incident;
    return (
      <>
        {!closed && <AutoRefresh />}
        <PageHeader
          title={t('control.incident.title', { number })}
          lead={[operatorName, format.instant(start), `${format.number(lostMw)} MW`, cause].join(' · ')}
          trail={[{ href: `${area}/incidents`, label: t('control.nav.incidents') }]}
          badge={<IncidentBadges incident={incident} />}
        />
        {alarmOwed && <Notice tone="bad">{t('control.incident.alarmOwed', { operator: operatorName })}</Notice>}
        <Figures
          items={clocks.map(({ kind, minutes, due, stoppedAt, state }) => ({
            label: t(`control.clock.${kind}`),
            value:
              state === 'running' ? (
                <Countdown until={due} now={now} />
              ) : (
                <Badge tone={TONES[state]}>{t(`control.clock.${state}`)}</Badge>
              ),
            note: [
              t('control.clock.due', { minutes, time: format.instant(due) }),
              stoppedAt && t('control.clock.stopped', { time: format.instant(stoppedAt) }),
            ]
              .filter(Boolean)
              .join(' '),
          }))}
        />
        <Split>
          <Stack>
            <RequestsCard incident={incident} />
            <Card flush title={t('control.incident.log')}>
              <Table
                caption={t('control.incident.log')}
                rows={entries}
                empty={t('control.incident.noEntries')}
                columns={[
                  { heading: t('control.incident.at'), cell: ({ at }) => format.instant(at) },
                  {
                    heading: t('control.incident.step'),
                    cell: ({ kind, note, costEur, requestId }) => {
                      const request = entries.find((each) => each.id === requestId);
                      const details = [
                        request && t(`control.step.${request.kind}`),
                        costEur && format.money(costEur),
                        note,
                      ];
                      return (
                        <>
                          {t(`control.step.${kind}`)}
                          <Aside>{details.filter(Boolean).join(' · ')}</Aside>
                        </>
                      );
                    },
                  },
                  { heading: 'MW', numeric: true, cell: ({ mw }) => (mw === null ? '' : format.number(mw)) },
                  {
                    heading: t('control.incident.by'),
                    cell: (entry) => (
                      <>
                        {entry.operatorName}
                        <Aside>
                          {t('common.byAt', { name: entry.createdByName ?? '', time: format.instant(entry.createdAt) })}
                        </Aside>
                      </>
                    ),
                  },
                ]}
              />
            </Card>
          </Stack>
          <div className={closed ? undefined : 'max-xl:order-first'}>
            <StepsCard incident={incident} />
          </div>
        </Split>
      </>
    );
  };
