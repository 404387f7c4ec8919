import { DisputeBadge } from '@/components/disputes/disputes-table';
import { Effect } from '@/components/disputes/effect';
import { MessageForm } from '@/components/disputes/message-form';
import { Thread } from '@/components/disputes/thread';
import { describePeriod, describeTarget, fileRules } from '@/components/disputes/wording';
import { periodPath } from '@/components/statements/view';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { SelectField, TextAreaField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { isUpheld, OUTCOMES } from '@/lib/market/disputes/dispute';
import { getDispute, type DisputeDetail } from '@/lib/market/disputes/read-disputes';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import type { RouteProps } from '../_lib/page-props';
import type { StatementArea } from '../_statements/area';
import { decideAction, withdrawAction } from './actions';
import { Correction } from './correction';

async function Closing({ id, own }: { id: string; own: boolean }) {
  const { t } = await getLanguage();
  if (own) {
    return (
      <Dialog look="danger" trigger={t('disputes.withdraw.open')} title={t('disputes.withdraw.title')}>
        <p>{t('disputes.withdraw.help')}</p>
        <Form action={withdrawAction} submit={t('disputes.withdraw.now')} look="danger" hidden={{ id }} />
      </Dialog>
    );
  }
  const outcomes = OUTCOMES.map((value) => ({ value, label: t(`disputes.status.${value}`) }));
  return (
    <Dialog look="primary" trigger={t('disputes.decide.open')} title={t('disputes.decide.title')}>
      <p>{t('disputes.decide.help')}</p>
      <Form action={decideAction} submit={t('disputes.decide.now')} hidden={{ id }}>
        <SelectField name="outcome" label={t('disputes.decide.outcome')} options={outcomes} />
        <TextAreaField name="decision" label={t('disputes.decide.reasons')} />
      </Form>
    </Dialog>
  );
}

async function Decision({ area, dispute }: { area: StatementArea; dispute: DisputeDetail }) {
  const { t, format } = await getLanguage();
  const { status, closedAt, closedByName, decision, correctedIn, correctedStatementId } = dispute;
  if (!closedAt) return null;
  const outcome = correctedIn === dispute.revision ? 'disputes.unchanged' : 'disputes.correctedIn';
  const toChanges = correctedStatementId && (
    <ButtonLink href={`${area}/statements/${correctedStatementId}/changes`}>{t('corrections.open')}</ButtonLink>
  );
  return (
    <Notice
      tone={isUpheld(status) ? 'good' : 'neutral'}
      title={`${t(`disputes.status.${status}`)}: ${closedByName}, ${format.instant(closedAt)}`}
      action={toChanges}
    >
      <p className="whitespace-pre-line text-ink">{decision}</p>
      {isUpheld(status) && (
        <p className="mt-1 font-medium">
          {correctedIn ? t(outcome, { revision: String(correctedIn) }) : t('disputes.status.toCorrect')}
        </p>
      )}
    </Notice>
  );
}

export const disputePage = (area: StatementArea) =>
  async function DisputePage(props: RouteProps<'id'>) {
    const language = await getLanguage();
    const { t, format } = language;
    const dispute = await load(getDispute, await props.params);
    const { id, status, party, month, revision, kind, account, effect } = dispute;
    const own = area === '/portal';
    const acts = await userMay(own ? 'money.claim' : 'settlement.write');
    const statementPath = `${area}/statements/${dispute.statementId}`;
    const indexes = new Map(effect.periods.map(({ start, index }) => [start, index]));
    const about = [party.name, format.month(month), t('settlement.run.revision', { revision })];

    return (
      <>
        <PageHeader
          title={t('disputes.title', { number: String(dispute.number) })}
          lead={[...about, ...(kind === 'share' ? [t('statements.shareIn', { account })] : [])].join(' · ')}
          badge={<DisputeBadge status={status} />}
          trail={[{ href: `${area}/disputes`, label: t('disputes.nav.disputes') }]}
          actions={
            <>
              <ButtonLink href={statementPath}>{t('disputes.toStatement')}</ButtonLink>
              {acts && status === 'open' && <Closing id={id} own={own} />}
            </>
          }
        />
        <Decision area={area} dispute={dispute} />
        {acts && !own && isUpheld(status) && !dispute.correctedIn && <Correction dispute={dispute} />}
        <Card title={t('disputes.thread.title')}>
          <Thread dispute={dispute} />
          {acts && status === 'open' && (
            <MessageForm
              id={id}
              files={fileRules(language)}
              words={{ label: t('disputes.thread.message'), send: t('disputes.thread.send') }}
            />
          )}
        </Card>
        <Card title={t('disputes.values')} flush>
          <Table
            caption={t('disputes.values')}
            rows={dispute.claims}
            columns={[
              {
                heading: t('common.period'),
                cell: (claim) => (
                  <Link href={periodPath(statementPath, indexes.get(claim.start)!)}>
                    {describePeriod(claim, language)}
                  </Link>
                ),
              },
              { heading: t('disputes.input'), cell: (claim) => describeTarget(claim, language) },
              { heading: t('disputes.form.stated'), numeric: true, cell: ({ stated }) => format.exact(stated, 3) },
              {
                heading: t(own ? 'disputes.form.own' : 'disputes.correct.claimed'),
                numeric: true,
                cell: ({ value }) => <span className="font-medium">{format.exact(value, 3)}</span>,
              },
            ]}
          />
        </Card>
        <Card title={t('disputes.form.effect')} lead={kind === 'share' && t('disputes.shareEffect')} flush>
          <Effect effect={effect} own={own} />
        </Card>
      </>
    );
  };
