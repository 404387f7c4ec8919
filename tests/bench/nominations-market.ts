import { balanceOf, lineOf, QUARTER_MS, scheduleOf, type Lines } from '@/lib/engine/schedules/lines';
import type { Day } from '@/lib/engine/time/days';
import { endOfDay, periodStarts, startOfDay } from '@/lib/engine/time/market-time';
import { endsOf } from '@/lib/formats/entsoe/series-ends';
import { writeScheduleDocument } from '@/lib/formats/entsoe/write-schedule-documents';

export const HOME = { code: 'AL', name: 'OST', eic: '10XAL-KESH-----J', areaEic: '10YAL-KESH-----5' };

const QUARTERS = 96;

/** Each party sells to the next nine and buys from the nine before it. With generation and consumption, 20 series. */
export const REACH = 9;

export const codeOf = (party: number): string => `P${String(party).padStart(3, '0')}`;

const tradedKw = (seller: number, buyer: number) =>
  lineOf(QUARTERS, (quarter) => 1000 + ((seller * 7919 + buyer * 104_729 + quarter * 1237) % 40_000));

/** As every party believes it; `confirmed` leaves out the extra megawatt that every tenth one thinks it bought. */
export function linesOfParty(party: number, parties: number, as: 'declared' | 'confirmed'): Lines {
  const [agreed, declared]: [Lines, Lines] = [{}, {}];
  for (let step = 1; step <= REACH; step++) {
    const [buyer, seller] = [(party + step) % parties, (party - step + parties) % parties];
    const [sale, purchase] = [`sale:${codeOf(buyer)}`, `purchase:${codeOf(seller)}`];
    agreed[sale] = declared[sale] = tradedKw(party, buyer);
    agreed[purchase] = tradedKw(seller, party);
    declared[purchase] = agreed[purchase].map((kw) => (step === 1 && party % 10 === 0 ? kw + 1000 : kw));
  }
  const balance = balanceOf(declared, QUARTERS);
  const own = {
    'generation:': balance.map((kw) => 5000 + Math.max(0, -kw)),
    'consumption:': balance.map((kw) => 5000 + Math.max(0, kw)),
  };
  return { ...own, ...(as === 'declared' ? declared : agreed) };
}

export function documentOf(party: number, parties: number, day: Day, revision: number): Uint8Array {
  const sender = codeOf(party);
  const starts = periodStarts(day, 15);
  return writeScheduleDocument({
    ...{ id: `${sender}-${day}`, revision, createdAt: Date.now(), sender, receiver: HOME.eic, domain: HOME.areaEic },
    ...{ start: startOfDay(day), end: endOfDay(day), processType: 'A01' },
    series: scheduleOf(linesOfParty(party, parties, 'declared'), 15).series.map(({ kind, counterparty, mw }, at) => ({
      id: String(at + 1),
      version: revision,
      ...endsOf({ kind }, { party: sender, home: HOME.areaEic, other: counterparty }),
      points: starts.map((start, index) => ({ start, end: start + QUARTER_MS, mw: mw[index]! })),
    })),
  });
}
