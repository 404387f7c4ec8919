import type { ReactNode } from 'react';
import { directionAndPeriod, ExcessNotices, FormDialog } from '@/components/capacity/parts';
import { hrefOf, type Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager, Tabs } from '@/components/ui/list-controls';
import { Badge, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { FLOWS, NTC_BASES } from '@/lib/engine/capacity/terms';
import { directionName } from '@/lib/market/borders/borders';
import type { BorderCapacity } from '@/lib/market/capacity/read-ntc';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { userMay } from '../_lib/caller';
import { cancelMaintenanceAction } from './actions';
import { AgreeAllDialog, AnswerDialog, type Answerer } from './answer-dialogs';

const TONES = { waiting: 'info', agreed: 'good', differs: 'warn', replaced: 'neutral' } as const;

interface Props {
  capacity: BorderCapacity;
  address: Address;
  /** `null` for a reader who can change nothing. */
  by: Answerer | null;
  maintenanceAction?: ReactNode;
}

async function Versions({ capacity: { border, versions }, address, by }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const who = (each: { createdByName: string | null; createdAt: Date }) =>
    t('common.byAt', { name: each.createdByName ?? t('common.system'), time: format.instant(each.createdAt) });
  const seesStudies = await userMay('desk.read');
  function sourceOf(studyId: string | null, number: number) {
    const text = t('studies.study.source', { number: String(number) });
    return seesStudies ? <Link href={`/operator/studies/${studyId}`}>{text}</Link> : text;
  }
  const views = [undefined, 'yes'].map((all) => ({
    href: hrefOf(address, { all, page: undefined }),
    label: t(all ? 'capacity.ntc.history' : 'capacity.ntc.current'),
    current: !all === !address.query.all,
  }));
  return (
    <Card flush title={t('capacity.ntc.versions')} actions={<Tabs label={t('capacity.ntc.versions')} items={views} />}>
      <ListFilters
        address={address}
        filters={[
          {
            name: 'flow',
            label: t('capacity.direction'),
            options: FLOWS.map((value) => ({ value, label: directionName(border, value) })),
          },
          {
            name: 'basis',
            label: t('capacity.ntc.basis'),
            options: NTC_BASES.map((value) => ({ value, label: t(`capacity.horizon.${value}`) })),
          },
        ]}
      />
      <Table
        caption={t('capacity.ntc.versions')}
        rows={versions.items}
        empty={t('capacity.ntc.empty')}
        columns={[
          ...directionAndPeriod(language),
          {
            heading: t('capacity.ntc.basis'),
            cell: (row) => (
              <>
                {t(`capacity.horizon.${row.basis}`)}
                {address.query.all && (
                  <Aside>{`${t('capacity.ntc.version', { number: String(row.id) })}, ${who(row)}`}</Aside>
                )}
                {row.note && <Aside>{row.note}</Aside>}
                {row.study && <Aside>{sourceOf(row.studyId, row.study.number)}</Aside>}
              </>
            ),
          },
          {
            heading: t('capacity.ntc.figureOf', { operator: border.home.name }),
            numeric: true,
            cell: ({ ntcMw, ttcMw, trmMw }) => (
              <>
                {format.number(ntcMw)}
                {ttcMw !== null && (
                  <Aside>{t('capacity.ntc.lessTrm', { ttc: format.number(ttcMw), trm: format.number(trmMw!) })}</Aside>
                )}
              </>
            ),
          },
          {
            heading: t('capacity.ntc.figureOf', { operator: border.neighbour.name }),
            numeric: true,
            cell: ({ answer }) => (answer ? format.number(answer.ntcMw) : '–'),
          },
          {
            heading: t('capacity.ntc.stands'),
            numeric: true,
            cell: ({ standingMw, status }) =>
              standingMw === null || status === 'replaced' ? (
                '–'
              ) : (
                <b className="font-semibold">{format.number(standingMw)}</b>
              ),
          },
          {
            heading: t('common.status'),
            cell: ({ status, answers }) => (
              <>
                <Badge tone={TONES[status]}>{t(`capacity.ntc.status.${status}`)}</Badge>
                {answers.slice(address.query.all ? 0 : -1).map((each) => (
                  <Aside key={each.id}>
                    {[
                      address.query.all && `${format.number(each.ntcMw)} MW, ${who(each)}`,
                      each.note,
                      each.byStaff && t('capacity.ntc.byStaff', { name: border.home.name }),
                    ]
                      .filter(Boolean)
                      .join(' · ')}
                  </Aside>
                ))}
              </>
            ),
          },
          !!by && {
            heading: t('rights.actions'),
            actions: true,
            cell: (row) =>
              row.status !== 'replaced' &&
              (by === 'neighbour' || row.answers.every(({ byStaff }) => byStaff)) && (
                <AnswerDialog by={by} version={row} operator={border.neighbour.name} />
              ),
          },
        ]}
      />
      <Pager address={address} page={versions} />
    </Card>
  );
}

async function Maintenances({ capacity: { maintenances, now }, by, maintenanceAction }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <Card flush title={t('capacity.maintenance.title')} actions={maintenanceAction}>
      <Table
        caption={t('capacity.maintenance.title')}
        rows={maintenances}
        empty={t('capacity.maintenance.empty')}
        columns={[
          ...directionAndPeriod(language),
          {
            heading: t('capacity.maintenance.reduction'),
            numeric: true,
            cell: ({ reductionMw }) => format.number(reductionMw),
          },
          {
            heading: t('capacity.maintenance.reason'),
            cell: ({ reason, cancelledAt }) => (
              <>
                {reason}
                {cancelledAt && (
                  <Aside>{t('capacity.maintenance.cancelled', { time: format.instant(cancelledAt) })}</Aside>
                )}
              </>
            ),
          },
          by === 'staff' && {
            heading: t('rights.actions'),
            actions: true,
            cell: ({ id, end, cancelledAt, reductionMw }) =>
              !cancelledAt &&
              end > now.getTime() && (
                <FormDialog
                  small
                  look="danger"
                  trigger={t('capacity.maintenance.cancel')}
                  action={cancelMaintenanceAction}
                  hidden={{ id }}
                >
                  <p>{t('capacity.maintenance.cancelExplain', { mw: format.number(reductionMw) })}</p>
                </FormDialog>
              ),
          },
        ]}
      />
    </Card>
  );
}

/** One border's figures and maintenance, as both of its operators see them. */
export async function BorderCapacityView(props: Props) {
  const { t } = await getLanguage();
  const {
    by,
    capacity: { border, waiting, excess },
  } = props;
  const values = { count: waiting.length, operator: border.neighbour.name };
  return (
    <>
      <ExcessNotices excess={excess} mayCurtail={await userMay('rights.curtail')} />
      {waiting.length > 0 && (
        <Notice
          title={t(by === 'neighbour' ? 'capacity.ntc.toAnswer' : 'capacity.ntc.waiting', values)}
          action={by && <AgreeAllDialog by={by} waiting={waiting} />}
        >
          {t('capacity.ntc.waitingNote')}
        </Notice>
      )}
      <Versions {...props} />
      <Maintenances {...props} />
    </>
  );
}
