import { load, userMay } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { PaymentsHeader } from '@/app/_payments/frame';
import { byAt } from '@/app/_payments/parts';
import { ImportForm } from '@/components/capacity/import-form';
import { ReadingOptions } from '@/components/capacity/reading-options';
import { Card } from '@/components/ui/card';
import { SelectField } from '@/components/ui/fields';
import { Table } from '@/components/ui/table';
import { CURRENCIES } from '@/lib/engine/billing/accounts';
import { STATEMENT_LIMITS } from '@/lib/formats/bank/statement';
import { MIB } from '@/lib/formats/limits';
import { listBankStatements } from '@/lib/market/payments/import-statement';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('payments.tab.statements');

export default async function BankStatementsPage() {
  const [language, statements, mayWrite] = await Promise.all([
    getLanguage(),
    load(listBankStatements, {}),
    userMay('money.write'),
  ]);
  const { t, format } = language;
  const size = String(STATEMENT_LIMITS.bytes / MIB);
  return (
    <>
      <PaymentsHeader area="/operator" tab="statements" />
      {mayWrite && (
        <Card title={t('payments.statement.import')} lead={t('payments.statement.lead')}>
          <ImportForm
            url="/files/bank-statements"
            maxBytes={STATEMENT_LIMITS.bytes}
            words={{
              file: t('payments.statement.file'),
              hint: t('payments.statement.hint', { size, rows: format.number(STATEMENT_LIMITS.lines) }),
              check: t('capacity.table.check'),
              save: t('payments.statement.save'),
              noFile: t('capacity.table.noFile'),
              tooLarge: t('files.problems.fileTooLarge', { limit: size }),
              lost: t('capacity.table.lost'),
            }}
          >
            <div className="max-w-xs">
              <SelectField
                optional
                name="currency"
                label={t('payments.statement.currency')}
                blank={t('capacity.table.detect')}
                options={CURRENCIES.map((value) => ({ value, label: value }))}
              />
            </div>
            <ReadingOptions />
          </ImportForm>
        </Card>
      )}
      <Card flush title={t('payments.statement.latest')}>
        <Table
          caption={t('payments.statement.latest')}
          rows={statements}
          empty={t('payments.statement.empty')}
          columns={[
            {
              heading: t('payments.statement.file'),
              cell: ({ id, name }) =>
                mayWrite ? (
                  <a className="link" href={`/files/bank-statements/${id}`}>
                    {name}
                  </a>
                ) : (
                  name
                ),
            },
            {
              heading: t('payments.statement.lines'),
              numeric: true,
              cell: ({ lineCount }) => format.number(lineCount),
            },
            {
              heading: t('payments.statement.added'),
              numeric: true,
              cell: ({ paymentCount }) => format.number(paymentCount),
            },
            { heading: t('payments.statement.entered'), cell: (statement) => byAt(statement, language) },
          ]}
        />
      </Card>
    </>
  );
}
