import { FormDialog } from '@/components/capacity/parts';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { STEPS, type Answer } from '@/lib/engine/control/incident';
import { res } from '@/lib/engine/rules/articles';
import { describeArticle } from '@/lib/formats/terms';
import type { IncidentDetail } from '@/lib/market/control/read-incidents';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { answerAction, recordStepAction } from './actions';
import { TimeField } from './parts';

export async function StepsCard({ incident: { id, steps, entries, next } }: { incident: IncidentDetail }) {
  const language = await getLanguage();
  const { t } = language;
  const assessing = next === 'insufficient';
  return (
    <Card title={t('control.incident.steps')}>
      <ol className="space-y-2">
        {steps.map(({ kind, open }) => {
          const isNext = kind === next || (assessing && kind === 'sufficient');
          return (
            <li key={kind} className="flex min-h-8 items-center gap-2">
              <span className="mr-auto">{t(`control.step.${kind}`)}</span>
              {isNext && <Badge tone="warn">{t('control.incident.next')}</Badge>}
              {!isNext && entries.some((entry) => entry.kind === kind) && (
                <Badge tone="good">{t('control.incident.done')}</Badge>
              )}
              {open && (
                <FormDialog
                  small
                  trigger={t('control.incident.record')}
                  title={t(`control.step.${kind}`)}
                  action={recordStepAction}
                  hidden={{ id, kind }}
                >
                  <p>{`${t(`control.guide.${kind}`)} (${describeArticle(res(STEPS[kind].part), language)})`}</p>
                  {STEPS[kind].mw && <TextField name="mw" inputMode="numeric" label="MW" />}
                  <TimeField />
                  <TextField optional name="note" label={t('control.incident.note')} />
                </FormDialog>
              )}
            </li>
          );
        })}
      </ol>
    </Card>
  );
}

export async function RequestsCard({ incident }: { incident: IncidentDetail }) {
  const { t, format } = await getLanguage();
  const { id, requests, side, operatorName, costEur } = incident;
  type Row = (typeof requests)[number];
  const signature = (entry: Row['request']) =>
    `${entry.operatorName}: ${t('common.byAt', { name: entry.createdByName ?? '', time: format.instant(entry.createdAt) })}`;
  const summary = ({ kind, mw }: Row['request']) => `${t(`control.step.${kind}`)}, ${mw} MW`;
  function choices({ answer, costs }: Row): Answer[] {
    if (side === 'other') return !answer ? ['confirmed', 'declined'] : costs ? ['cost'] : [];
    return side === 'affected' && !answer ? ['withdrawn'] : [];
  }
  const dialog = ({ request }: Row, kind: Answer) => (
    <FormDialog
      small
      key={kind}
      trigger={t(`control.request.do.${kind}`)}
      action={answerAction}
      hidden={{ id, kind, requestId: String(request.id) }}
    >
      <p>{[summary(request), request.note].filter(Boolean).join(' · ')}</p>
      {kind === 'cost' && <TextField name="costEur" inputMode="decimal" label={t('control.request.cost')} />}
      <TextField optional={kind !== 'declined'} name="note" label={t('control.incident.note')} />
    </FormDialog>
  );
  return (
    <Card flush title={t('control.request.title')} lead={t('control.request.lead', { operator: operatorName })}>
      <Table
        caption={t('control.request.title')}
        rows={requests}
        empty={t('control.request.none')}
        columns={[
          {
            heading: t('control.request.request'),
            total: t('common.total'),
            cell: ({ request }) => (
              <>
                {summary(request)}
                <Aside>{signature(request)}</Aside>
              </>
            ),
          },
          {
            heading: t('common.status'),
            cell: ({ answer }) => (
              <>
                <Badge tone={!answer ? 'warn' : answer.kind === 'confirmed' ? 'good' : 'neutral'}>
                  {t(answer ? `control.step.${answer.kind}` : 'control.request.waiting')}
                </Badge>
                {answer && <Aside>{signature(answer)}</Aside>}
              </>
            ),
          },
          {
            heading: t('control.request.cost'),
            numeric: true,
            total: costEur === null ? '–' : format.number(costEur, 2),
            cell: (row) =>
              row.costEur ? format.number(row.costEur, 2) : row.costs ? t('control.request.notStated') : '–',
          },
          side !== null && {
            heading: t('control.request.answer'),
            actions: true,
            cell: (row) => (
              <div className="flex flex-wrap justify-end gap-1">{choices(row).map((kind) => dialog(row, kind))}</div>
            ),
          },
        ]}
      />
    </Card>
  );
}
