import { imbalanceLines, type ImbalanceLine } from '@/lib/engine/imbalance/lines';
import { serviceLines } from '@/lib/engine/imbalance/services';
import { settleAccounts, type ImbalanceTotals } from '@/lib/engine/imbalance/settle-accounts';
import { priceInAll, totalsInAll, totalsOf, type Totals } from '@/lib/engine/imbalance/totals';
import { mwhText } from '@/lib/engine/quantities/energy';
import { utcText } from '@/lib/engine/time/market-time';
import { groupBy } from '../group-by';
import type { Calculation } from './calculation';
import { imbalanceText } from './imbalance-text';
import { IMBALANCE_TABLES, readImbalanceFolder, type ImbalanceFolder } from './read-imbalance';

export type ImbalanceReport = ReturnType<typeof reportOf>;

/** The command's JSON. Exact numbers are decimal strings. */
function reportOf({ periods, accounts, eurAll }: ImbalanceFolder) {
  const starts = periods.map(({ start }) => utcText(start));
  const money = (eur: Totals) => {
    const all = eurAll === null ? null : totalsInAll(eur, eurAll);
    const inAll = all && { credit_all: all.credit, debit_all: all.debit, net_all: all.net };
    return { credit_eur: eur.credit, debit_eur: eur.debit, net_eur: eur.net, ...inAll };
  };
  const sums = (totals: ImbalanceTotals) => ({
    long_mwh: mwhText(totals.longWh),
    short_mwh: mwhText(totals.shortWh),
    ...money(totals),
  });
  const priced = ({ price, amountEur }: Pick<ImbalanceLine, 'price' | 'amountEur'>) => ({
    factor: price.factor,
    price_eur_mwh: price.eurPerMwh,
    ...(eurAll !== null && { price_all_mwh: priceInAll(price.eurPerMwh, eurAll) }),
    amount_eur: amountEur,
  });

  const settled = settleAccounts(periods, accounts);
  const members = settled.flatMap(({ account, members, imbalancesWh }) =>
    members.map((member) => ({ ...member, account, grouped: members.length > 1, nettedWh: imbalancesWh })),
  );
  const services = members.flatMap(({ party, position, services }) =>
    services ? serviceLines(periods, position).map((line) => ({ ...line, party })) : [],
  );

  return {
    periods: settled.flatMap(({ account, members }) =>
      imbalanceLines(
        periods,
        members.map(({ position }) => position),
      ).map((line) => ({
        start: starts[line.index]!,
        minutes: line.period.minutes,
        account,
        rules: line.prices.rules,
        state: line.prices.state,
        imbalance_mwh: mwhText(line.imbalanceWh),
        ...priced(line),
      })),
    ),
    member_periods: members
      .filter(({ grouped }) => grouped)
      .flatMap(({ party, account, position, nettedWh }) =>
        imbalanceLines(periods, [position], (index) => (nettedWh[index]! < 0n ? 'short' : 'long')).map((line) => ({
          start: starts[line.index]!,
          account,
          party,
          imbalance_mwh: mwhText(line.imbalanceWh),
          amount_eur: line.amountEur,
        })),
      ),
    services: services.map((line) => ({
      start: starts[line.index]!,
      party: line.party,
      ordered_mwh: mwhText(line.orderedWh),
      energy_mwh: mwhText(line.paidWh),
      ...priced(line),
      against_order: line.againstOrder,
    })),
    accounts: settled.map(({ account, totals }) => ({ account, ...sums(totals) })),
    members: members.map(({ account, party, share }) => ({ account, party, ...sums(share) })),
    // A provider that changes account is still one provider, and its totals are rounded once.
    providers: [...groupBy(services, ({ party }) => party)].map(([party, lines]) => ({
      party,
      ...money(totalsOf(lines.map((line) => line.amountEur))),
    })),
  };
}

export const imbalance: Calculation = {
  description: 'settle imbalances and balancing services',
  tables: Object.values(IMBALANCE_TABLES),
  async run(files, language, reading = {}) {
    const folder = await readImbalanceFolder(files, reading, language.t);
    const report = reportOf(folder);
    return { json: report, text: () => imbalanceText(report, language), notes: folder.notes };
  },
};
