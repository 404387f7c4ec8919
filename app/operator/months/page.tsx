import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { Card, Split } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { listMonths } from '@/lib/market/settlement/read-runs';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { openMonthAction } from './actions';
import { MonthsTable } from './months-table';

export const generateMetadata = titled('site.nav.months');

export default async function MonthsPage() {
  const { t } = await getLanguage();
  return (
    <>
      <PageHeader title={t('site.nav.months')} lead={t('settlement.months.lead')} />
      <Split>
        <Card flush>
          <MonthsTable months={await load(listMonths, {})} />
        </Card>
        <Card title={t('settlement.months.other')}>
          <Form action={openMonthAction} submit={t('common.open')} look="secondary">
            <TextField name="month" label={t('common.month')} hint={t('settlement.months.otherHint')} />
          </Form>
        </Card>
      </Split>
    </>
  );
}
