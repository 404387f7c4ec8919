import { Decimal } from '@/lib/engine/quantities/decimal';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import { addDays, type Day } from '@/lib/engine/time/days';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import { paragraph, title } from '@/lib/formats/pdf/blocks';
import { writePdf } from '@/lib/formats/pdf/write-pdf';
import { decideGuarantee, recordGuarantee } from '@/lib/market/guarantees/change-instruments';
import { requestTopUp, updateGuaranteeLevel } from '@/lib/market/guarantees/change-levels';
import { loadGuaranteePositions } from '@/lib/market/guarantees/positions';
import { watchCover } from '@/lib/market/guarantees/watch-cover';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { marked } from '../world/companies';
import { STAFF } from './people';

/** Its guarantee is about to expire. */
const EXPIRING = 'QEROSI';
/** Between the two alerts. */
const TIGHT_USE = '0.85';

const sampleLetter = (date: Date): Promise<Uint8Array> =>
  writePdf(
    { title: 'Garanci', issuer: '', locale: 'sq', date, stamp: 'DEMO', footer: '', pageNumber: () => '' },
    (pdf) => {
      title(pdf, 'Garanci bankare', 'Bank guarantee');
      paragraph(pdf, 'Këtu do të ishte letra e bankës. The bank’s letter would be here.');
    },
  );

const watch = ({ portal }: Stage) => watchCover({ portal, actor: SYSTEM }, {});

export function guaranteeSteps({ published, firstDay, today, now }: Timeline): Step[] {
  let [count, bytes]: [number, Uint8Array | undefined] = [0, undefined];

  async function lodge(stage: Stage, partyId: string, amount: Decimal, validFrom: Day, validTo: Day): Promise<void> {
    bytes ??= await sampleLetter(await stage.portal.clock.now());
    await recordGuarantee(await callerOf(stage, STAFF.settlement), {
      ...{ partyId, kind: 'bank_guarantee', issuer: marked('Banka e Përrallave'), reference: `GB-${1001 + count++}` },
      ...{ amountAll: amount.toFixed(), validFrom, validTo, name: 'garancia.pdf', bytes },
    });
  }

  /** Roomy: in whole millions, about eight times the debits of the first month with VAT. */
  async function lodgeAll(stage: Stage): Promise<void> {
    const { db } = stage.portal.database;
    const debits = await db.statement.findMany({ where: { kind: 'account', run: { status: 'published' } } });
    for (const { party, requiredAll } of await loadGuaranteePositions(stage.portal.database, published[0].reportOn)) {
      const debitEur =
        debits
          .find(({ partyId }) => partyId === party.id)
          ?.debitEur.abs()
          .toFixed() ?? 0;
      const amount = Decimal.max(new Decimal(debitEur).times(1000).toNearest(1_000_000, Decimal.ROUND_UP), requiredAll);
      await lodge(stage, party.id, amount, firstDay, addDays(today, party.code === EXPIRING ? 20 : 250));
    }
    await watch(stage);
  }

  async function review(stage: Stage, day: Day): Promise<void> {
    const clerk = await callerOf(stage, STAFF.settlement);
    for (const { party, review: level, derivation } of await loadGuaranteePositions(stage.portal.database, day)) {
      const input = { partyId: party.id, requiredAll: derivation.requiredAll, dueOn: addWorkingDays(day, 10) };
      if (level.update) await updateGuaranteeLevel(clerk, input);
    }
  }

  /** The party that owes most has just swapped its guarantee for a smaller one, which its exposure nearly uses up. */
  async function tighten(stage: Stage): Promise<void> {
    const clerk = await callerOf(stage, STAFF.settlement);
    const [position] = (await loadGuaranteePositions(stage.portal.database, today))
      .filter(({ instruments }) => instruments.length > 0)
      .sort((a, b) => new Decimal(b.exposure.totalAll ?? 0).cmp(a.exposure.totalAll ?? 0));
    const { party, exposure, instruments } = position!;
    const amount = new Decimal(exposure.totalAll!).div(TIGHT_USE).toNearest(10_000, Decimal.ROUND_UP);
    await lodge(stage, party.id, amount, today, addDays(today, 365));
    await decideGuarantee(clerk, { id: instruments[0]!.id, outcome: 'released', reason: 'U zëvendësua me një të re' });
    await watch(stage);
    await requestTopUp(clerk, {
      ...{ partyId: party.id, targetAll: amount.times('1.5').toFixed(), dueOn: addWorkingDays(today, 10) },
      reason: 'Ekspozimi ka kaluar 80% të mbulimit',
    });
  }

  const calendars = published.map(({ month }) => settlementCalendar(month));
  const { invoice } = calendars[0]!;
  return [
    { at: momentOn(published[0].reportOn, '16:00'), run: lodgeAll },
    { at: momentOn(invoice, '17:00'), run: (stage) => review(stage, invoice) },
    ...calendars.flatMap(({ invoice: from, payment }) =>
      [from, payment].map((day) => ({ at: momentOn(day, '17:30'), run: watch })),
    ),
    { at: now, run: tighten },
  ];
}
