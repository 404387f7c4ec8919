import { Decimal } from '@/lib/engine/quantities/decimal';
import { HOUR_MS, type Day, type Month } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import { writeCsvBytes } from '@/lib/formats/tables/write-csv';
import { correctReadings } from '@/lib/market/disputes/correct-readings';
import { decideDispute } from '@/lib/market/disputes/decide-dispute';
import { getDisputeForm } from '@/lib/market/disputes/dispute-form';
import { openDispute } from '@/lib/market/disputes/open-dispute';
import { answerDispute, writeInDispute } from '@/lib/market/disputes/thread';
import { publishRun } from '@/lib/market/settlement/publish-run';
import { requestRun } from '@/lib/market/settlement/request-run';
import { callerOf, finishJobs, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { STAFF } from './people';

const KANDILI = { email: 'admin@kandili.example' };
const ZANA = { email: 'admin@zana.example' };

/** Two working days after the first month's invoices, so that the difference is billed by a note. */
export const correctionDay = ({ published: [{ reportOn }] }: Timeline): Day => addWorkingDays(reportOn, 5);

interface Objection {
  month: Month;
  /** Its first hour, and how many. */
  from: number;
  hours: number;
  item: 'injection' | 'withdrawal';
  subject: string;
  own(stated: Decimal): Decimal;
}

async function claimsOf(stage: Stage, by: { email: string }, { month, from, hours, item, subject, own }: Objection) {
  const caller = await callerOf(stage, by);
  const { id } = await stage.portal.database.db.statement.findFirstOrThrow({
    where: { party: { users: { some: by } }, run: { month, revision: 1 } },
  });
  const first = (from - momentOn(`${month}-01`, '00:00')) / HOUR_MS;
  const periods = Array.from({ length: hours }, (_, step) => first + step);
  const { rows, columns } = await getDisputeForm(caller, { id, periods, targets: [`${item}:${subject}`] });
  const claims = rows.map(({ start }, row) => {
    const value = own(new Decimal(columns[0]!.stated[row]!)).toFixed(3);
    return { start: utcText(start), item, subject, value };
  });
  return { caller, statementId: id, claims };
}

/** A silent meter's profile stood in, and the meter's own memory shows less. */
function upheldSteps(timeline: Timeline): Step[] {
  const [{ month, reportOn }] = timeline.published;
  const [nextDay, corrected] = [addWorkingDays(reportOn, 1), correctionDay(timeline)];
  const objection: Objection = {
    ...{ month, from: momentOn(`${month}-09`, '10:00'), hours: 6, item: 'withdrawal', subject: 'KANDILI-02' },
    own: (stated) => stated.times('0.7'),
  };
  let id: string;
  let runId: string;
  let claims: Awaited<ReturnType<typeof claimsOf>>['claims'];

  async function open(stage: Stage): Promise<void> {
    const { caller, statementId, ...made } = await claimsOf(stage, KANDILI, objection);
    claims = made.claims;
    const reason =
      'Matësi nuk transmetoi për gjashtë orë dhe u përdor profili standard. Atë ditë një pjesë e zonës ishte pa energji për punime, prandaj konsumi ishte më i ulët.';
    ({ id } = await openDispute(caller, { statementId, claims, reason }));
  }
  async function ask(stage: Stage): Promise<void> {
    const text = 'Ju lutemi na dërgoni vlerat nga memoria e matësit për këto orë.';
    await answerDispute(await callerOf(stage, STAFF.settlement), { id, text });
  }
  async function prove(stage: Stage): Promise<void> {
    const rows = claims.map(({ start, subject, value }) => [start, subject, value]);
    const files = [
      { name: 'memoria-e-matesit.csv', bytes: writeCsvBytes([['start', 'point', 'withdrawal_mwh'], ...rows]) },
    ];
    await writeInDispute(await callerOf(stage, KANDILI), {
      id,
      text: 'Bashkëlidhur janë vlerat e lexuara në vend.',
      files,
    });
  }
  async function uphold(stage: Stage): Promise<void> {
    const officer = await callerOf(stage, STAFF.settlement);
    const decision =
      'Operatori i shpërndarjes i konfirmoi vlerat e memories së matësit. Ato zënë vendin e profilit standard dhe muaji llogaritet sërish.';
    await decideDispute(officer, { id, outcome: 'upheld', decision });
    await correctReadings(officer, { id, claims });
    ({ id: runId } = await requestRun(officer, { month }));
    await finishJobs(stage);
  }
  async function publish(stage: Stage): Promise<void> {
    await publishRun(await callerOf(stage, STAFF.administrator), { id: runId });
  }
  return [
    { at: momentOn(reportOn, '15:20'), run: open },
    { at: momentOn(nextDay, '09:40'), run: ask },
    { at: momentOn(addWorkingDays(nextDay, 1), '13:05'), run: prove },
    { at: momentOn(corrected, '10:10'), run: uphold },
    { at: momentOn(corrected, '11:30'), run: publish },
  ];
}

/** A plant's own instruments, ahead of its transformer, read more than the settlement meter. */
function rejectedSteps({ published: [, { month, reportOn }] }: Timeline): Step[] {
  const objection: Objection = {
    ...{ month, from: momentOn(`${month}-14`, '18:00'), hours: 3, item: 'injection', subject: 'ZANA-01' },
    own: (stated) => stated.plus('1.4'),
  };
  let id: string;
  async function open(stage: Stage): Promise<void> {
    const { caller, ...input } = await claimsOf(stage, ZANA, objection);
    const reason = 'Sistemi SCADA i centralit tregon prodhim më të lartë se pasqyra në këto tri orë.';
    ({ id } = await openDispute(caller, { ...input, reason }));
  }
  async function reject(stage: Stage): Promise<void> {
    const decision =
      'SCADA mat në daljen e gjeneratorit, para transformatorit dhe nevojave vetjake. Për shlyerjen vlen matësi në pikën e lidhjes, i cili përputhet me matësin e kontrollit.';
    await decideDispute(await callerOf(stage, STAFF.settlement), { id, outcome: 'rejected', decision });
  }
  return [
    { at: momentOn(addWorkingDays(reportOn, 1), '10:25'), run: open },
    { at: momentOn(addWorkingDays(reportOn, 2), '14:45'), run: reject },
  ];
}

export const disputeSteps = (timeline: Timeline): Step[] => [...upheldSteps(timeline), ...rejectedSteps(timeline)];
