import { previewAction } from '@/app/_disputes/actions';
import { load, userMay } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { DisputeForm } from '@/components/disputes/dispute-form';
import { FORM_WORDS, type FormWord } from '@/components/disputes/form-words';
import { readPicks } from '@/components/disputes/picks';
import { describePeriod, describeTarget, fileRules } from '@/components/disputes/wording';
import { ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { targetKey } from '@/lib/engine/corrections/claims';
import { dayAt } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import { getDisputeForm } from '@/lib/market/disputes/dispute-form';
import { DISPUTE_LIMITS } from '@/lib/market/disputes/limits';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('disputes.form.open');

export default async function NewDisputePage(props: RouteProps<'id'>) {
  const language = await getLanguage();
  const { t, format } = language;
  const { id } = await props.params;
  const { p = '', v = '' } = await props.searchParams;
  const targets = String(v).split(',').slice(0, DISPUTE_LIMITS.targets);
  const form = await load(getDisputeForm, { id, periods: readPicks(String(p)), targets });
  const { closed, until, successorId } = form.review;
  const path = `/portal/statements/${id}`;

  const header = (
    <PageHeader
      title={t('disputes.form.open')}
      lead={!closed && t('disputes.openUntil', { day: format.day(until) })}
      trail={[
        { href: '/portal/statements', label: t('site.nav.statements') },
        { href: path, label: format.month(form.month) },
      ]}
    />
  );
  if (closed || !(await userMay('money.claim'))) {
    const toLatest = successorId && (
      <ButtonLink href={`/portal/statements/${successorId}`}>{t('disputes.closed.toLatest')}</ButtonLink>
    );
    return (
      <>
        {header}
        <Notice tone="warn" action={toLatest}>
          {closed ? describeReason(closed, language) : t('disputes.closed.viewer')}
        </Notice>
      </>
    );
  }

  const days = [...groupBy(form.periods, ({ start }) => dayAt(start))].map(([day, periods]) => ({
    label: format.day(day),
    periods: periods.map(({ index, start, minutes }) => ({ index, label: format.period(start, minutes) })),
  }));
  return (
    <>
      {header}
      {form.kind === 'share' && (
        <Notice>
          {t('disputes.asMember', { leader: form.account.name })} {t('disputes.shareEffect')}
        </Notice>
      )}
      <DisputeForm
        statementId={id}
        path={`${path}/dispute`}
        days={days}
        targets={form.targets.map((target) => ({
          value: targetKey(target),
          label: [describeTarget(target, language), target.name].filter(Boolean).join(' · '),
        }))}
        rows={form.rows.map((row) => ({ ...row, label: describePeriod(row, language) }))}
        columns={form.columns.map((column) => ({ ...column, label: describeTarget(column, language) }))}
        limits={DISPUTE_LIMITS}
        files={fileRules(language)}
        words={
          Object.fromEntries(FORM_WORDS.map((name) => [name, t(`disputes.form.${name}`)])) as Record<FormWord, string>
        }
        preview={previewAction}
      />
    </>
  );
}
