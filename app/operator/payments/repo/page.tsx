import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { enterRepoRateAction } from '@/app/_payments/actions';
import { PaymentsHeader } from '@/app/_payments/frame';
import { byAt, Step } from '@/app/_payments/parts';
import { Card } from '@/components/ui/card';
import { FieldRow, TextField } from '@/components/ui/fields';
import { Badge, Notice } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { ibr } from '@/lib/engine/rules/articles';
import { describeArticle } from '@/lib/formats/terms';
import { listRepoRates } from '@/lib/market/payments/repo-rates';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('payments.tab.repo');

export default async function RepoPage() {
  const [language, { rates, today }] = await Promise.all([getLanguage(), load(listRepoRates, {})]);
  const { t, format } = language;
  const enter = (
    <Step label={t('payments.repo.enter')} action={enterRepoRateAction}>
      <FieldRow>
        <TextField name="validFrom" type="date" label={t('common.validFrom')} />
        <TextField name="percent" inputMode="decimal" label={t('payments.repo.percent')} />
      </FieldRow>
    </Step>
  );
  return (
    <>
      <PaymentsHeader area="/operator" tab="repo" />
      {today && (
        <Notice>
          {t('payments.repo.today', { repo: format.number(today.repoPercent), points: format.number(today.points) })}{' '}
          {`(${describeArticle(ibr('13(8)'), language)})`}
        </Notice>
      )}
      <Card flush title={t('payments.tab.repo')} lead={t('payments.repo.lead')} actions={enter}>
        <Table
          caption={t('payments.tab.repo')}
          rows={rates}
          empty={t('payments.repo.empty')}
          columns={[
            { heading: t('common.validFrom'), cell: ({ validFrom }) => format.day(validFrom) },
            { heading: t('payments.repo.percent'), numeric: true, cell: ({ percent }) => format.exact(percent) },
            { heading: t('payments.statement.entered'), cell: (rate) => byAt(rate, language) },
            {
              heading: t('common.status'),
              cell: ({ replaced }) => replaced && <Badge>{t('payments.repo.replaced')}</Badge>,
            },
          ]}
        />
      </Card>
    </>
  );
}
