import { sampleWs, whOf } from '@/lib/engine/balancing/energy';
import type { AutomaticRecord, RecordSide } from '@/lib/engine/balancing/inputs';
import {
  filledFrom,
  missingIn,
  noSamples,
  sumQuarters,
  type SampleDay,
  type Stretch,
} from '@/lib/engine/balancing/set-points';
import { neighbourOf, type Contract } from '@/lib/engine/reserves/contract';
import { daysBetween, daysOf, isValidOn, monthOf, type Day, type Month } from '@/lib/engine/time/days';
import { dayAt, periodStarts } from '@/lib/engine/time/market-time';
import type { Connection, Db } from '@/lib/platform/database/database';
import {
  currentVersions,
  loadQuarters,
  loadSamples,
  otherSide,
  RECORD_SIDES,
  type ContractMonth,
} from './sample-store';

export type RecordChoice = ContractMonth & Pick<AutomaticRecord, 'basis' | 'versions'>;

/** The contract's days in the month; with `before`, only those before that one. */
export const daysInForce = (contract: Contract, month: Month, before?: Day): Day[] =>
  daysOf(month).filter((day) => isValidOn(contract, day) && (!before || day < before));

/**
 * Which record settles, and who has signed for it. A signature holds only while neither record changes. Until one names
 * another, the requester's record counts, since it is the requester that sends the set-points (RES 12.2).
 */
export async function loadAgreement(db: Db, contract: Contract, month: Month) {
  const key = { contractId: contract.id, month };
  const versions = await currentVersions(db, key);
  const twoSided = neighbourOf(contract) !== null;
  const where = { ...key, homeVersion: versions.home, neighbourVersion: versions.neighbour };
  const all = twoSided ? await db.setPointSignature.findMany({ where, orderBy: { id: 'desc' } }) : [];
  const signatures = RECORD_SIDES.flatMap((side) => all.find((each) => each.side === side) ?? []);
  const basis: RecordSide = all[0]?.basis ?? (contract.requester.home ? 'home' : 'neighbour');
  const agreed = signatures.filter((each) => each.basis === basis).length === RECORD_SIDES.length;
  return { ...key, versions, basis, twoSided, signatures, unsigned: twoSided && !agreed };
}

const versionOf = ({ contractId, month, versions }: RecordChoice, side: RecordSide) => ({
  ...{ contractId, month, side, version: versions[side] },
});

/** Every one of the days: the chosen record, with the other's samples in its gaps. */
export async function settlingSamples(connection: Connection, choice: RecordChoice, days: Day[]): Promise<SampleDay[]> {
  const first = await loadSamples(connection, versionOf(choice, choice.basis), days);
  const second = await loadSamples(connection, versionOf(choice, otherSide(choice.basis)), days);
  return days.map((day) => ({ day, watts: filledFrom(first.get(day) ?? noSamples(day), second.get(day)) }));
}

/** The same by the quarter-hour. Samples are read only for a day that both records must make up. */
export async function settlingQuarters(connection: Connection, choice: RecordChoice, days: Day[]) {
  const first = await loadQuarters(connection, versionOf(choice, choice.basis), days);
  const open = days.filter((day) => !first.has(day) || missingIn(first.get(day)!) > 0);
  const second = await loadQuarters(connection, versionOf(choice, otherSide(choice.basis)), open);
  const shared = open.filter((day) => first.has(day) && second.has(day));
  for (const { day, watts } of await settlingSamples(connection, choice, shared)) first.set(day, sumQuarters(watts));
  const quarters: AutomaticRecord['days'] = {};
  for (const day of days) {
    const sums = first.get(day) ?? second.get(day);
    if (sums) quarters[day] = sums;
  }
  return quarters;
}

/** RES Annex 1: what an aFRR contract books on its virtual line in each quarter-hour, upward positive; `null` where a sample is missing. */
export async function automaticEnergy(connection: Connection, contract: Contract, { start, end }: Stretch) {
  const days = daysBetween(dayAt(start), dayAt(end - 1)).filter((day) => isValidOn(contract, day));
  const quarters: { start: number; netWh: bigint | null }[] = [];
  for (const month of new Set(days.map(monthOf))) {
    const own = days.filter((day) => monthOf(day) === month);
    const record = await settlingQuarters(connection, await loadAgreement(connection.db, contract, month), own);
    for (const day of own) {
      periodStarts(day, 15).forEach((at, index) => {
        const sums = record[day]?.[index];
        const netWh = sums?.missing === 0 ? whOf(sampleWs(sums.upW - sums.downW)) : null;
        if (start <= at && at < end) quarters.push({ start: at, netWh });
      });
    }
  }
  return quarters;
}
