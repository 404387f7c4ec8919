import { load, userMay } from '@/app/_lib/caller';
import type { RouteProps } from '@/app/_lib/page-props';
import { Card, Split, Stack } from '@/components/ui/card';
import { Facts, Figures } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { getPayment } from '@/lib/market/payments/read-payments';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { reversePaymentAction, unmatchPaymentAction } from './actions';
import { MatchDialog } from './dialogs';
import { StateBadge } from './history-page';
import { byAt, DocumentLink, flowText, ReasonField, Step, type PaymentArea } from './parts';

export const paymentPage = (area: PaymentArea) =>
  async function PaymentPage({ params }: RouteProps<'id'>) {
    const [language, payment] = await Promise.all([getLanguage(), load(getPayment, await params)]);
    const { t, format } = language;
    const { id, number, state, currency, holder, doubt, advance, history, bankLines } = payment;
    const mayWrite = await userMay('money.write');
    const actions = mayWrite && state !== 'reversed' && (
      <>
        {holder ? (
          <Step
            label={t('payments.unmatch.title')}
            text={t('payments.unmatch.text')}
            action={unmatchPaymentAction}
            hidden={{ id }}
          >
            <ReasonField />
          </Step>
        ) : (
          <MatchDialog payment={payment} />
        )}
        <Step
          look="danger"
          label={t('payments.reverse.title')}
          text={t('payments.reverse.text')}
          action={reversePaymentAction}
          hidden={{ id }}
        >
          <ReasonField />
        </Step>
      </>
    );
    const sources = bankLines.map(({ statementId, fileName, row, iban, bankId }) => ({
      label: t('payments.payment.source'),
      value: mayWrite ? (
        <a className="link" href={`/files/bank-statements/${statementId}`}>
          {fileName}
        </a>
      ) : (
        fileName
      ),
      note: [t('payments.payment.row', { row: String(row) }), bankId, iban].filter(Boolean).join(' · '),
    }));
    const details = [
      { label: t('payments.reference'), value: payment.reference },
      { label: t('payments.payment.bankName'), value: payment.name },
      ...sources,
      {
        label: t('payments.payment.source'),
        value: history.length > 0 && sources.length === 0 && t('payments.payment.byHand'),
      },
    ].filter(({ value }) => value);
    return (
      <>
        <PageHeader
          title={t('payments.payment.title', { number })}
          lead={holder?.name}
          trail={[{ href: `${area}/payments/history`, label: t('payments.nav.payments') }]}
          badge={<StateBadge state={state} />}
          actions={actions}
        />
        {state === 'unmatched' && doubt && <Notice tone="warn">{t(`payments.doubt.${doubt}`)}</Notice>}
        <Figures
          items={[
            {
              label: flowText(area, payment.incoming, language),
              value: format.money(payment.amount, currency),
              note: advance && t('payments.payment.left', { amount: format.money(advance, currency) }),
            },
            { label: t('payments.payment.paidOn'), value: format.day(payment.paidOn) },
          ]}
        />
        <Split>
          <Stack>
            <Card flush title={t('payments.payment.uses')}>
              <Table
                caption={t('payments.payment.uses')}
                rows={payment.uses.map((use) => ({ use }))}
                empty={t('payments.payment.noUses')}
                columns={[
                  {
                    heading: t('payments.document'),
                    cell: ({ use }) =>
                      use.kind === 'document' ? (
                        <DocumentLink area={area} id={use.id} number={use.number} />
                      ) : (
                        <Link href={`${area}/payments/${use.id}`}>
                          {t('payments.payment.refund', { number: use.number })}
                        </Link>
                      ),
                  },
                  { heading: t('payments.payment.countsFrom'), cell: ({ use }) => format.day(use.day) },
                  {
                    heading: t('payments.amount'),
                    numeric: true,
                    cell: ({ use }) => format.money(use.amount, currency),
                  },
                ]}
              />
            </Card>
            {history.length > 0 && (
              <Card title={t('payments.payment.history')}>
                <ol className="space-y-2">
                  {history.map((event, index) => (
                    <li key={index} className="wrap-anywhere">
                      {[t(`payments.event.${event.kind}`, { holder: event.holder }), event.reason]
                        .filter(Boolean)
                        .join(': ')}
                      <Aside>{byAt(event, language)}</Aside>
                    </li>
                  ))}
                </ol>
              </Card>
            )}
          </Stack>
          {details.length > 0 && (
            <Card title={t('payments.payment.details')}>
              <Facts items={details} />
            </Card>
          )}
        </Split>
      </>
    );
  };
