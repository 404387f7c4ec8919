import { MwField } from '@/components/capacity/fields';
import { FormDialog } from '@/components/capacity/parts';
import { spanText } from '@/components/capacity/wording';
import { TextField } from '@/components/ui/fields';
import type { NtcVersion } from '@/lib/market/capacity/read-ntc';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { answerNtcAction, recordNtcAnswerAction } from './actions';

/** The neighbour answers for itself, and staff record what it sent them. */
export type Answerer = 'neighbour' | 'staff';

const ACTIONS = { neighbour: answerNtcAction, staff: recordNtcAnswerAction };

async function SourceField() {
  const { t } = await getLanguage();
  return (
    <TextField name="note" label={t('capacity.ntc.source')} hint={t('capacity.ntc.sourceHint')} autoComplete="off" />
  );
}

export async function AnswerDialog({ by, version, operator }: { by: Answerer; version: NtcVersion; operator: string }) {
  const { t, format } = await getLanguage();
  const { id, direction, ntcMw, answer } = version;
  const own = by === 'neighbour';
  return (
    <FormDialog
      small
      look={answer ? 'quiet' : 'secondary'}
      trigger={t(answer ? 'capacity.ntc.changeAnswer' : own ? 'capacity.ntc.answer' : 'capacity.ntc.record')}
      title={`${direction}, ${spanText(version, format)}`}
      submit={t(own ? 'capacity.ntc.send' : 'common.save')}
      action={ACTIONS[by]}
      hidden={{ ids: String(id) }}
    >
      <MwField
        name="ntcMw"
        label={t('capacity.ntc.theirFigure', { operator })}
        hint={t('capacity.ntc.theirFigureHint', { mw: String(ntcMw) })}
        defaultValue={answer?.ntcMw ?? ntcMw}
      />
      {own ? (
        <TextField
          optional
          name="note"
          label={t('rights.reason')}
          hint={t('capacity.ntc.whyHint')}
          autoComplete="off"
        />
      ) : (
        <SourceField />
      )}
    </FormDialog>
  );
}

/** It names each figure, so that one entered meanwhile is not agreed unseen. */
export async function AgreeAllDialog({ by, waiting }: { by: Answerer; waiting: NtcVersion[] }) {
  const { t, format } = await getLanguage();
  const own = by === 'neighbour';
  return (
    <FormDialog
      look={own ? 'primary' : 'secondary'}
      trigger={t(own ? 'capacity.ntc.agreeAll' : 'capacity.ntc.recordAll')}
      action={ACTIONS[by]}
      hidden={{ ids: waiting.map(({ id }) => id).join() }}
    >
      <p>{t('capacity.ntc.agreeAllExplain', { count: waiting.length })}</p>
      <ul
        tabIndex={0}
        aria-label={t('capacity.ntc.versions')}
        className="max-h-60 divide-y divide-line overflow-y-auto"
      >
        {waiting.map((each) => (
          <li key={each.id} className="flex justify-between gap-4 py-1.5">
            <span>{`${each.direction}, ${spanText(each, format)}`}</span>
            <span className="font-medium whitespace-nowrap tabular-nums">{format.number(each.ntcMw)} MW</span>
          </li>
        ))}
      </ul>
      {!own && <SourceField />}
    </FormDialog>
  );
}
