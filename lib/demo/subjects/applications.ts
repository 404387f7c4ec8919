import { addDays, HOUR_MS, MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import { countersignApplication } from '@/lib/market/applications/decide';
import { savePartyApplication } from '@/lib/market/applications/edit';
import { getPartyApplication } from '@/lib/market/applications/read-own';
import { startPartyApplication } from '@/lib/market/applications/start';
import { submitPartyApplication } from '@/lib/market/applications/submit';
import { userOf } from '@/lib/market/use-case/use-case';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { COMPANIES, PROVIDERS } from '../world/companies';
import { applicantSteps } from './applicants';
import { callerOfParty, DEMO_PASSWORD, STAFF } from './people';

/** Staff entered every company from a table. These then signed; FLOCKA is among those that have yet to. */
const SIGNED = ['ZANA', 'KANDILI', 'BOLLA', 'KUCEDRA', 'GRIFFIN'];

async function sign(stage: Stage, code: string, annex: 'A1' | 'A2' | 'both', today: Day): Promise<void> {
  const admin = await callerOfParty(stage, code);
  const index = COMPANIES.findIndex((company) => company.code === code);
  const { town, foreign } = COMPANIES[index]!;
  await startPartyApplication(admin, { annex });
  await savePartyApplication(admin, {
    ...(foreign && { country: 'GB', registrationNumber: `DEMO-${index + 1}` }),
    licenceNumber: `DEMO-${String(index + 1).padStart(3, '0')}`,
    licenceExpiresOn: `${Number(today.slice(0, 4)) + 4}-12-31`,
    representativeName: userOf(admin).name,
    representativeTitle: 'Administrator',
  });
  const hash = (await getPartyApplication(admin, {})).hash ?? '';
  await submitPartyApplication(admin, { hash, position: 'Administrator', place: town, password: DEMO_PASSWORD });
}

async function countersign(stage: Stage, code: string): Promise<void> {
  const where = { party: { code }, status: 'submitted' } as const;
  const { id, round } = await stage.portal.database.db.application.findFirstOrThrow({ where });
  const signature = { position: 'Operatore e tregut', place: 'Tiranë', password: DEMO_PASSWORD };
  await countersignApplication(await callerOf(stage, STAFF.marketOperator), { id, round, ...signature });
}

export function applicationSteps(timeline: Timeline): Step[] {
  const { opening, today } = timeline;
  const morning = momentOn(addWorkingDays(dayAt(opening), 1), '09:00');
  const founders = SIGNED.flatMap((code, index): Step[] => {
    const at = morning + index * 20 * MINUTE_MS;
    const annex = PROVIDERS.some(({ party }) => party === code) ? 'both' : 'A1';
    return [
      { at, run: (stage) => sign(stage, code, annex, today) },
      { at: at + 4 * HOUR_MS, run: (stage) => countersign(stage, code) },
    ];
  });
  return [
    ...founders,
    { at: momentOn(addDays(today, -1), '10:40'), run: (stage) => sign(stage, 'BOLLA', 'A2', today) },
    ...applicantSteps(timeline),
  ];
}
