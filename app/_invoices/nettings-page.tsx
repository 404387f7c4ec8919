import { load, userMay } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table, type Column } from '@/components/ui/table';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { ibr } from '@/lib/engine/rules/articles';
import { describeBalance } from '@/lib/formats/invoices/wording';
import { describeArticle } from '@/lib/formats/terms';
import { listNettings } from '@/lib/market/billing/read-netting';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { dismissNettingAction, issueNettingAction, requestNettingAction, withdrawNettingAction } from './actions';
import { ConfirmedStep, isOwnArea, whoPays, withAside, type InvoiceArea } from './parts';

type Sums = Record<'receivable' | 'payable' | 'net', string>;

export const nettingsPage = (area: InvoiceArea) =>
  async function NettingsPage(props: RouteProps) {
    const [language, address] = await Promise.all([getLanguage(), addressOf(`${area}/invoices/netting`, props)]);
    const { t, format } = language;
    const list = await load(listNettings, address.query);
    const [asks, answers] = [await userMay('money.claim'), await userMay('money.write')];
    const sums: Column<Sums>[] = [
      ...(['receivable', 'payable'] as const).map((side) => ({
        heading: `${whoPays(side, area, language)}, ALL`,
        numeric: true,
        cell: (row: Sums) => format.number(row[side], 2),
      })),
      {
        heading: `${t('billing.netting.netAmount')}, ALL`,
        numeric: true,
        cell: ({ net }) => withAside(format.number(unsigned(net), 2), describeBalance(net, isOwnArea(area), language)),
      },
    ];

    function answer({ id, possible, net, receivable, payable }: (typeof list.requests)[number]) {
      const plain = { small: true, look: 'secondary', hidden: { id } } as const;
      if (asks) return <Form {...plain} action={withdrawNettingAction} submit={t('billing.netting.withdraw')} />;
      if (!possible) return <Form {...plain} action={dismissNettingAction} submit={t('billing.netting.dismiss')} />;
      return (
        <ConfirmedStep {...plain} look="primary" title={t('billing.netting.issue')} action={issueNettingAction}>
          {t('billing.netting.issueLead', { amount: format.money(net.startsWith('-') ? receivable : payable, 'ALL') })}
        </ConfirmedStep>
      );
    }

    return (
      <>
        <PageHeader
          title={t('billing.netting.title')}
          lead={t('billing.netting.lead', { article: describeArticle(ibr('13(5)'), language) })}
          trail={[{ href: `${area}/invoices`, label: t('billing.nav.invoices') }]}
          actions={
            asks &&
            list.requests.length === 0 && (
              <ConfirmedStep look="primary" title={t('billing.netting.ask')} action={requestNettingAction}>
                {t('billing.netting.askLead')}
              </ConfirmedStep>
            )
          }
        />
        {list.requests.length > 0 && (
          <Card flush title={t('billing.netting.requests')}>
            <Table
              caption={t('billing.netting.requests')}
              rows={list.requests}
              columns={[
                {
                  heading: t('common.party'),
                  cell: ({ party, requestedAt, requestedByName, awaited }) => (
                    <>
                      {party.name}
                      <Aside>
                        {t('common.byAt', { name: requestedByName ?? '', time: format.instant(requestedAt) })}
                      </Aside>
                      {awaited > 0 && (
                        <Link href={`${area}/invoices?status=awaited&party=${encodeURIComponent(party.code)}`}>
                          {t('billing.netting.awaited', { count: awaited })}
                        </Link>
                      )}
                    </>
                  ),
                },
                ...sums,
                (asks || answers) && { heading: t('billing.services.decision'), actions: true, cell: answer },
              ]}
            />
          </Card>
        )}
        <Card flush title={t('billing.netting.statements')}>
          <Table
            caption={t('billing.netting.statements')}
            rows={list.items}
            empty={t('billing.netting.empty')}
            columns={[
              {
                heading: t('billing.document.number'),
                cell: ({ id, number }) => <Link href={`${address.path}/${id}`}>{number}</Link>,
              },
              !isOwnArea(area) && { heading: t('common.party'), cell: ({ sides }) => sides.counterparty.name },
              { heading: t('billing.document.issuedOn'), cell: ({ issuedOn }) => format.day(issuedOn) },
              ...sums,
            ]}
          />
          <Pager address={address} page={list} />
        </Card>
      </>
    );
  };
