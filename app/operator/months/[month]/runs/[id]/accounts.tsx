import { NetAmount, totalsColumns } from '@/components/statements/amounts';
import type { Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Aside, Table } from '@/components/ui/table';
import { Decimal } from '@/lib/engine/quantities/decimal';
import type { RunDetail } from '@/lib/market/settlement/read-runs';
import { getLanguage } from '@/lib/platform/i18n/request-language';

type Account = RunDetail['accounts'][number];

/** The largest payers come first, with what each had before to hold the figure against. */
export async function Accounts({ run, address }: { run: RunDetail; address: Address }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { sort, dir } = address.query;
  const compare = (a: Account, b: Account): number =>
    sort === 'party' ? a.name.localeCompare(b.name) : new Decimal(a.totals.net).comparedTo(b.totals.net);
  const { earlier, review } = run;
  const groupsOf = (account: string) =>
    run.terms?.groups.filter((group) => group.account === account).map(({ name }) => name);
  return (
    <>
      <Card title={t('settlement.run.accounts')} flush>
        <Table
          caption={t('settlement.run.accounts')}
          address={address}
          rows={run.accounts.toSorted((a, b) => (dir === 'desc' ? compare(b, a) : compare(a, b)))}
          columns={[
            {
              heading: t('settlement.run.account'),
              sort: 'party',
              cell: ({ id, name, account }) => (
                <>
                  <Link href={`/operator/statements/${id}`}>{name}</Link>
                  <Aside>{[account, ...new Set(groupsOf(account))].join(' · ')}</Aside>
                </>
              ),
            },
            ...totalsColumns<Account>(({ totals }) => totals, language, { sort: 'net' }),
            earlier !== null && {
              heading:
                earlier.month === run.month
                  ? t('settlement.run.earlierRevision', { revision: String(earlier.revision) })
                  : t('settlement.run.earlierMonth', { month: format.month(earlier.month) }),
              numeric: true,
              cell: ({ earlierNet }) => (earlierNet ? <NetAmount net={earlierNet} quiet /> : '–'),
            },
          ]}
        />
      </Card>
      {review && review.providers.length > 0 && (
        <Card title={t('settlement.run.providers')} flush>
          <Table
            caption={t('settlement.run.providers')}
            rows={review.providers}
            columns={[
              {
                heading: t('common.party'),
                cell: ({ party }) => run.terms?.parties.find(({ code }) => code === party)?.name,
              },
              { heading: t('statements.net'), numeric: true, cell: ({ totals }) => <NetAmount net={totals.net} /> },
            ]}
          />
        </Card>
      )}
    </>
  );
}
