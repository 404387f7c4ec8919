import { load } from '@/app/_lib/caller';
import type { RouteProps } from '@/app/_lib/page-props';
import { Card, Split } from '@/components/ui/card';
import { Facts, Figures } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { interestOf } from '@/lib/engine/payments/interest';
import { ibr } from '@/lib/engine/rules/articles';
import { describeArticle } from '@/lib/formats/terms';
import { getInterest } from '@/lib/market/payments/read-dues';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { chargeInterestAction, claimInterestAction, waiveInterestAction } from './actions';
import { MissingRate } from './interest-list-page';
import { byAt, DocumentLink, flowText, ReasonField, Step, type PaymentArea } from './parts';

type Late = Awaited<ReturnType<typeof getInterest>>;

async function Decisions({ late }: { late: Late }) {
  const { t, format } = await getLanguage();
  const { id, outstanding, proposal, direction, currency, needsSecond, open } = late;
  if (!outstanding || outstanding === '0.00') return null;
  const amount = format.money(outstanding, currency);
  const step = !needsSecond ? 'charge' : proposal ? 'approve' : 'propose';
  const charged = format.money(step === 'approve' ? proposal!.amount : outstanding, currency);
  return (
    <>
      {direction === 'receivable' && !outstanding.startsWith('-') && (
        <Step
          label={t('payments.interest.waive')}
          text={t('payments.interest.waiveText', { amount })}
          action={waiveInterestAction}
          hidden={{ id }}
        >
          <ReasonField />
        </Step>
      )}
      <Step
        look="primary"
        label={t(`payments.interest.${step}`)}
        text={t(`payments.interest.${step === 'propose' ? 'proposeText' : 'chargeText'}`, { amount: charged })}
        action={chargeInterestAction}
        hidden={{ id }}
      />
      {direction === 'payable' && open === '0.00' && (
        <Step
          look="primary"
          permission="money.claim"
          label={t('payments.interest.claim')}
          text={t('payments.interest.claimText', { amount })}
          action={claimInterestAction}
          hidden={{ id }}
        />
      )}
    </>
  );
}

export const interestPage = (area: PaymentArea) =>
  async function InterestPage({ params }: RouteProps<'id'>) {
    const [language, late] = await Promise.all([getLanguage(), load(getInterest, await params)]);
    const { t, format } = language;
    const { id, number, currency, accrued, outstanding, proposal, open } = late;
    const money = (amount: string | null) => (amount ? format.money(amount, currency) : t('payments.interest.noRate'));
    const excess = outstanding?.startsWith('-');
    return (
      <>
        <PageHeader
          title={t('payments.interest.title', { number })}
          lead={`${late.name} · ${flowText(area, late.direction === 'receivable', language)}`}
          trail={[{ href: `${area}/payments/interest`, label: t('payments.tab.interest') }]}
          actions={<Decisions late={late} />}
        />
        <MissingRate area={area} day={late.missingRateOn} />
        {proposal && (
          <Notice>
            {t('payments.interest.proposal', {
              name: proposal.createdByName ?? '',
              amount: money(proposal.amount),
              day: format.day(proposal.through),
            })}
          </Notice>
        )}
        <Figures
          items={[
            {
              label: t('payments.interest.accrued'),
              value: money(accrued),
              note:
                open === '0.00' ? t('payments.interest.paid') : t('payments.interest.running', { amount: money(open) }),
            },
            { label: t('payments.interest.charged'), value: money(late.charged) },
            {
              label: t(`payments.interest.${excess ? 'tooMuch' : 'outstanding'}`),
              value: money(outstanding?.replace('-', '') ?? null),
            },
          ]}
        />
        <Card
          flush
          title={t('payments.interest.derivation')}
          lead={`${t('payments.interest.formula')} (${describeArticle(ibr('13(8)'), language)})`}
        >
          <Table
            caption={t('payments.interest.derivation')}
            rows={late.stretches}
            empty={t(accrued ? 'payments.interest.none' : 'payments.interest.noRate')}
            columns={[
              {
                heading: t('common.period'),
                cell: ({ first, last }) => format.days(first, last),
                total: t('common.total'),
              },
              { heading: t('payments.interest.days'), numeric: true, cell: ({ days }) => days },
              {
                heading: t('payments.interest.principal', { currency }),
                numeric: true,
                cell: ({ principal }) => format.number(principal, 2),
              },
              {
                heading: t('payments.interest.rate'),
                numeric: true,
                cell: ({ repoPercent, points }) => `${format.number(repoPercent)} + ${format.number(points)}`,
              },
              {
                heading: t('payments.interest.amount', { currency }),
                numeric: true,
                cell: (stretch) => format.number(interestOf([stretch]).toFixed(4), 4),
                total: format.number(accrued ?? 0, 2),
              },
            ]}
          />
        </Card>
        <Split>
          {late.entries.length > 0 && (
            <Card flush title={t('payments.interest.entries')}>
              <Table
                caption={t('payments.interest.entries')}
                rows={late.entries.map((entry) => ({ entry }))}
                columns={[
                  {
                    heading: t('common.status'),
                    cell: ({ entry }) => (
                      <>
                        {[t(`payments.interest.${entry.outcome}`), entry.reason].filter(Boolean).join(': ')}
                        <Aside>{byAt(entry, language)}</Aside>
                      </>
                    ),
                  },
                  { heading: t('payments.interest.through'), cell: ({ entry }) => format.day(entry.through) },
                  {
                    heading: t('payments.document'),
                    cell: ({ entry: { invoice } }) => invoice && <DocumentLink area={area} {...invoice} />,
                  },
                  { heading: t('payments.amount'), numeric: true, cell: ({ entry }) => money(entry.amount) },
                ]}
              />
            </Card>
          )}
          <Card title={t('payments.document')}>
            <Facts
              items={[
                { label: t('payments.document'), value: <DocumentLink area={area} id={id} number={number} /> },
                { label: t('common.total'), value: money(late.total) },
                { label: t('payments.dues.dueOn'), value: format.day(late.dueOn) },
                ...late.clearings.map(({ reference, day, amount }) => ({
                  label: reference,
                  value: money(amount),
                  note: format.day(day),
                })),
              ]}
            />
          </Card>
        </Split>
      </>
    );
  };
