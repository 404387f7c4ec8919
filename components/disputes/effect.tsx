import type { ClaimEffect } from '@/lib/engine/corrections/claims';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { comparedColumns, Difference, NetsCompared } from '../corrections/difference';
import { Table } from '../ui/table';
import { describePeriod } from './wording';

type Row = ClaimEffect['periods'][number];

/** What a party's own values would change in its statement. */
export async function Effect({ effect, own }: { effect: ClaimEffect; own: boolean }) {
  const language = await getLanguage();
  const { t } = language;
  return (
    <>
      <div className="border-b border-line p-4">
        <NetsCompared
          before={{ label: t('disputes.form.stated'), net: effect.netBefore }}
          after={{ label: t(own ? 'disputes.withOwn' : 'disputes.withTheirs'), net: effect.netAfter }}
          differenceEur={effect.effectEur}
          own={own}
        />
      </div>
      <Table
        caption={t('disputes.form.effect')}
        rows={effect.periods}
        columns={[
          { heading: t('common.period'), cell: (row) => describePeriod(row, language) },
          ...comparedColumns<Row>(language, own),
          {
            heading: t('corrections.differenceEur'),
            numeric: true,
            cell: ({ before, after }) => (
              <Difference eur={new Decimal(after.amountEur).minus(before.amountEur).toFixed()} own={own} />
            ),
          },
        ]}
      />
    </>
  );
}
