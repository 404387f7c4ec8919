import { DisputesTable } from '@/components/disputes/disputes-table';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/status';
import type { StatementData } from '@/lib/formats/statement/statement-data';
import { getStatementReview } from '@/lib/market/disputes/read-disputes';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import type { StatementArea } from '../_statements/area';

export const mayDispute = async (area: StatementArea, id: string): Promise<boolean> =>
  area === '/portal' && (await userMay('money.claim')) && !(await load(getStatementReview, { id })).closed;

interface Props {
  area: StatementArea;
  statement: StatementData;
  review: Awaited<ReturnType<typeof getStatementReview>>;
}

/** On a statement: what it corrects, what replaces it, whether it can be disputed, and the disputes so far. */
export async function StatementReview({ area, statement, review }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const { closed, until, corrects, successorId, disputes } = review;
  const path = `${area}/statements/${statement.id}`;
  const toForm = !closed && (await userMay('money.claim')) && (
    <ButtonLink href={`${path}/dispute`}>{t('disputes.form.open')}</ButtonLink>
  );
  const toSuccessor = successorId && (
    <ButtonLink href={`${area}/statements/${successorId}`}>{t('disputes.closed.toLatest')}</ButtonLink>
  );
  return (
    <>
      {corrects && (
        <Notice action={<ButtonLink href={`${path}/changes`}>{t('corrections.open')}</ButtonLink>}>
          {t('corrections.corrects')}
        </Notice>
      )}
      {statement.revision !== null && (area === '/portal' || toSuccessor) && (
        <Notice tone={closed ? 'neutral' : 'info'} action={toForm || toSuccessor}>
          {closed ? describeReason(closed, language) : t('disputes.openUntil', { day: format.day(until) })}
        </Notice>
      )}
      {disputes.length > 0 && (
        <Card title={t('disputes.nav.disputes')} flush>
          <DisputesTable area={area} rows={disputes} />
        </Card>
      )}
    </>
  );
}
