import { ChangeDialog } from '@/app/_lib/register-parts';
import { Card } from '@/components/ui/card';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Aside, Table } from '@/components/ui/table';
import type { IncomeReport } from '@/lib/market/income/get-income';
import { INCOME_PURPOSES } from '@/lib/market/income/record-use';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { recordIncomeUseAction } from './actions';

export async function UsesCard({ report }: { report: IncomeReport }) {
  const { t, format } = await getLanguage();
  const record = (
    <ChangeDialog small title={t('income.use.record')} action={recordIncomeUseAction} permission="settlement.write">
      <FieldRow>
        <TextField name="day" type="date" label={t('common.day')} />
        <SelectField
          name="purpose"
          label={t('income.use.purpose')}
          options={INCOME_PURPOSES.map((value) => ({ value, label: t(`income.use.${value}`) }))}
        />
      </FieldRow>
      <TextField name="description" label={t('income.use.description')} />
      <TextField name="amountEur" inputMode="decimal" label={t('income.use.amount')} hint={t('income.use.hint')} />
    </ChangeDialog>
  );
  return (
    <Card flush title={t('income.use.title')} actions={record}>
      <Table
        caption={t('income.use.title')}
        rows={report.uses}
        empty={t('income.use.empty')}
        columns={[
          { heading: t('common.day'), cell: ({ day }) => format.day(day), total: t('common.total') },
          { heading: t('income.use.purpose'), cell: ({ purpose }) => t(`income.use.${purpose}`) },
          {
            heading: t('income.use.description'),
            cell: ({ description, createdByName, createdAt }) => (
              <>
                {description}
                <Aside>{t('common.byAt', { name: createdByName ?? '', time: format.instant(createdAt) })}</Aside>
              </>
            ),
          },
          {
            heading: t('income.use.amount'),
            numeric: true,
            cell: ({ amountEur }) => format.number(amountEur, 2),
            total: format.number(report.usedEur, 2),
          },
        ]}
      />
    </Card>
  );
}
