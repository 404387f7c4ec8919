import { addDays, addMonths, firstDayOf, HOUR_MS, monthOf } from '@/lib/engine/time/days';
import { addExemption } from '@/lib/market/metering/exemptions';
import { movePoint } from '@/lib/market/registers/change-points';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { EXEMPTION } from '../world/companies';
import { STAFF } from './people';

/** A shopping centre changes its supplier, on the first of a month that the demo's schedules do not reach. */
const SWITCH = { point: 'KANDILI-04', party: 'QEROSI' };

export function meteringSteps({ opening, firstDay, today }: Timeline): Step[] {
  async function exempt(stage: Stage): Promise<void> {
    const terms = { ...EXEMPTION, basis: 'Kontrata e mbështetjes nr. 1 (demo)', validFrom: firstDay };
    await addExemption(await callerOf(stage, STAFF.marketOperator), terms);
  }
  async function switchSupplier(stage: Stage): Promise<void> {
    const { id: pointId } = await stage.portal.database.db.meteringPoint.findUniqueOrThrow({
      where: { code: SWITCH.point },
    });
    const validFrom = firstDayOf(addMonths(monthOf(addDays(today, 7)), 1));
    await movePoint(await callerOf(stage, STAFF.marketOperator), { pointId, party: SWITCH.party, validFrom });
  }
  return [
    { at: opening + 7 * HOUR_MS, run: exempt },
    { at: momentOn(addDays(today, -4), '10:25'), run: switchSupplier },
  ];
}
