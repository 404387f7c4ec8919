import type { StepKind } from '@/lib/engine/control/incident';
import { firstDayOf, HOUR_MS, lastDayOf, MINUTE_MS } from '@/lib/engine/time/days';
import { endOfDay, startOfDay, utcText } from '@/lib/engine/time/market-time';
import { importFrce } from '@/lib/market/control/change-frce';
import { answerIncidentRequest, openIncident, recordIncidentStep } from '@/lib/market/control/change-incidents';
import { issueControlReport } from '@/lib/market/control/reports';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { drift, noise } from '../world/noise';
import { STAFF } from './people';

const ost = (stage: Stage) => callerOf(stage, STAFF.dispatcher);
const kostt = (stage: Stage) => callerOf(stage, { email: 'dispatcher@kosovo.example' });

/** Kosovo loses two units, as in the second scenario of RES Annex 4. */
function incidentSteps(start: number): Step[] {
  let [id, requestId] = ['', 0];
  const after = (minutes: number, run: (stage: Stage) => Promise<unknown>): Step => ({
    at: start + minutes * MINUTE_MS,
    run: async (stage) => void (await run(stage)),
  });
  const step = (minutes: number, kind: StepKind, mw?: number, who = kostt) =>
    after(minutes, async (stage) => (requestId = (await recordIncidentStep(await who(stage), { id, kind, mw })).id));
  const answer = (minutes: number, costEur?: string) =>
    after(minutes, async (stage) =>
      answerIncidentRequest(await ost(stage), { id, requestId, kind: costEur ? 'cost' : 'confirmed', costEur }),
    );
  const loss = { lostMw: 520, cause: 'Rënia e dy njësive gjeneruese (demo)' };
  return [
    after(0, async (stage) => ({ id } = await openIncident(await kostt(stage), loss))),
    ...[step(8, 'ownReserve', 197), step(9, 'blockReserve', 73), answer(12), answer(13, '14600')],
    ...[step(16, 'insufficient', undefined, ost), step(18, 'alarm'), step(25, 'deviation', 250), answer(28)],
    ...[step(95, 'replacement', 520), step(96, 'deviationEnded'), step(110, 'closed')],
  ];
}

export function controlSteps({ ready: { month, deliveredOn }, now }: Timeline): Step[] {
  const [loss, blackout] = [momentOn(`${month}-12`, '10:00'), momentOn(`${month}-20`, '08:00')];
  const [start, end] = [startOfDay(firstDayOf(month)), Math.min(endOfDay(lastDayOf(month)), now - HOUR_MS)];
  const lostMw = (minute: number) => (minute < 0 || minute >= 95 ? 0 : minute < 8 ? 520 : minute < 12 ? 323 : 250);

  function fileOf(area: string, swingMw: number) {
    const rows = ['time,mw'];
    for (let at = start, index = 0; at < end; at += MINUTE_MS, index++) {
      if (area === 'AL' && at >= blackout && at < blackout + 40 * MINUTE_MS) continue;
      const mw = swingMw * drift(`frce ${area}`, index, 25) + 8 * noise(area, index);
      rows.push(`${utcText(at)},${(mw - (area === 'XK' ? lostMw((at - loss) / MINUTE_MS) : 0)).toFixed(1)}`);
    }
    return { area, name: `frce-${area}-${month}.csv`, bytes: Buffer.from(rows.join('\n')) };
  }
  async function deliver(stage: Stage): Promise<void> {
    await importFrce(await ost(stage), fileOf('AL', 38));
    await importFrce(await kostt(stage), fileOf('XK', 40));
    await issueControlReport(await ost(stage), { month });
  }
  return [...incidentSteps(loss), { at: momentOn(deliveredOn, '15:00'), run: deliver }];
}
