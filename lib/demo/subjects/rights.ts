import { spanOfMonth } from '@/lib/engine/capacity/spans';
import { addDays, addMonths, daysBetween, HOUR_MS, monthOf, type Day } from '@/lib/engine/time/days';
import { writeCsvBytes } from '@/lib/formats/tables/write-csv';
import { planMaintenance } from '@/lib/market/capacity/change-maintenance';
import { returnRights } from '@/lib/market/rights/change-returns';
import { acceptTransfer, offerTransfer } from '@/lib/market/rights/change-transfers';
import { curtailRights, previewCurtailment } from '@/lib/market/rights/curtail-rights';
import { importRights } from '@/lib/market/rights/import-rights';
import { loadPositions } from '@/lib/market/rights/ledger';
import { postBoardNotice } from '@/lib/market/rights/notice-board';
import { releaseRights } from '@/lib/market/rights/release-rights';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { callerOfParty, STAFF } from './people';
import { firstNominatedDay } from './schedules';

const HOLDERS_MW = { KANDILI: 20, ZANA: 20, DHELPRA: 20, QILIMI: 20, GRIFFIN: 60 };
const DIRECTIONS = [
  { from: 'AL', to: 'GR', priceEur: '2.10' },
  { from: 'GR', to: 'AL', priceEur: '0.85' },
];

const referenceOf = (from: string, to: string, day: Day): string => `DEMO-${from}${to}-Y-${day.slice(0, 4)}`;

async function importOfficeResults(stage: Stage, { firstDay, today }: Timeline): Promise<void> {
  const rows: (string | number)[][] = [
    ['party', 'auction', 'horizon', 'out_area', 'in_area', 'first_day', 'last_day', 'capacity_mw', 'price_eur_mwh'],
  ];
  for (
    let first = firstDay;
    first < `${Number(today.slice(0, 4)) + 2}`;
    first = addDays(`${first.slice(0, 4)}-12-31`, 1)
  ) {
    for (const { from, to, priceEur } of DIRECTIONS) {
      for (const [party, mw] of Object.entries(HOLDERS_MW)) {
        rows.push([
          party,
          referenceOf(from, to, first),
          'yearly',
          from,
          to,
          first,
          `${first.slice(0, 4)}-12-31`,
          mw,
          priceEur,
        ]);
      }
    }
  }
  await importRights(await callerOf(stage, STAFF.marketOperator), {
    name: 'rezultatet-vjetore.csv',
    bytes: writeCsvBytes(rows),
  });
}

async function offer(stage: Stage, receiver: string, day: Day, hours: object = {}) {
  return offerTransfer(await callerOfParty(stage, 'GRIFFIN'), {
    ...{ border: 'GR', flow: 'import', reference: referenceOf('GR', 'AL', day), firstDay: day, lastDay: day, ...hours },
    ...{ mw: 15, receiver, note: 'As agreed by telephone (demo)' },
  });
}

async function trade(stage: Stage, { today }: Timeline): Promise<void> {
  const { id } = await offer(stage, 'KANDILI', addDays(today, 3));
  await acceptTransfer(await callerOfParty(stage, 'KANDILI'), { id });
  await offer(stage, 'ZANA', addDays(today, 8), { fromHour: '08:00', untilHour: '20:00' });
  const days = { firstDay: addDays(today, 10), lastDay: addDays(today, 16) };
  await postBoardNotice(await callerOfParty(stage, 'DHELPRA'), {
    ...{
      side: 'sell',
      border: 'GR',
      flow: 'export',
      ...days,
      mw: 10,
      priceEur: '2.40',
      contact: 'tregtia@dhelpra.example',
    },
  });
  await postBoardNotice(await callerOfParty(stage, 'KANDILI'), {
    ...{ side: 'buy', border: 'ME', flow: 'import', ...days, mw: 25, contact: 'blerjet@kandili.example' },
  });

  // Late in a year, the next one's rights may not be sold yet.
  const month = addMonths(monthOf(today), 2);
  const where = { party: { code: 'ZANA' }, horizon: 'yearly', imported: false } as const;
  const [yearly] = await loadPositions(stage.portal.database.db, spanOfMonth(month), where);
  if (!yearly) return;
  await returnRights(await callerOfParty(stage, 'ZANA'), {
    border: 'ME',
    flow: 'export',
    reference: yearly.reference,
    month,
    mw: 5,
  });
}

/** A line is out for a working day's hours, and the yearly rights no longer fit. */
async function curtailForRepair(stage: Stage, day: Day): Promise<void> {
  const work = {
    border: 'ME',
    flow: 'export',
    firstDay: day,
    lastDay: day,
    fromHour: '08:00',
    untilHour: '16:00',
    reason: 'Riparim urgjent i linjës 400 kV (demo)',
  } as const;
  await planMaintenance(await callerOf(stage, STAFF.marketOperator), { ...work, reductionMw: 250 });
  const dispatcher = await callerOf(stage, STAFF.dispatcher);
  const { digest } = await previewCurtailment(dispatcher, { ...work, limitMw: 50 });
  await curtailRights(dispatcher, { ...work, limitMw: 50, digest });
}

export function rightSteps(timeline: Timeline): Step[] {
  const { now, today, opening, ready } = timeline;
  const releases = daysBetween(firstNominatedDay(timeline), addDays(today, 1)).map((day): Step => ({
    at: momentOn(addDays(day, -1), '14:02'),
    run: async ({ portal }) => void (await releaseRights({ portal, actor: SYSTEM }, { day })),
  }));
  return [
    { at: opening + 6 * HOUR_MS, run: (stage) => importOfficeResults(stage, timeline) },
    { at: momentOn(`${ready.month}-11`, '15:40'), run: (stage) => curtailForRepair(stage, `${ready.month}-12`) },
    { at: momentOn(addDays(today, -1), '09:50'), run: (stage) => trade(stage, timeline) },
    ...releases.filter(({ at }) => at <= now),
  ];
}
