import { z } from 'zod';
import { FLOWS, type Flow, type Horizon } from '@/lib/engine/capacity/terms';
import { isValidOn, type Day } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import { endsOf, loadBorders, termsOn, type Border } from '../borders/borders';
import type { Reason } from '../use-case/refusal';

export interface Direction {
  /** `AL-ME` */
  key: string;
  borderId: string;
  flow: Flow;
  from: string;
  to: string;
}

export const directionField = z.string().trim().min(1).max(100);

export function directionOf(border: Border, flow: Flow): Direction {
  const { from, to } = endsOf(border, flow);
  return { key: `${from.code}-${to.code}`, borderId: border.id, flow, from: from.code, to: to.code };
}

/** Those that the home operator auctions on this day, or will later; with `horizon`, only where it is on offer. */
export async function directionsFrom(db: Db, day: Day, horizon?: Horizon): Promise<Direction[]> {
  return (await loadBorders(db))
    .filter((border) => border.validTo === null || border.validTo >= day)
    .filter((border) =>
      [termsOn(border, day), ...border.history.filter(({ validFrom }) => validFrom > day)].some(
        ({ office, horizons }) => office === null && (!horizon || horizons.includes(horizon)),
      ),
    )
    .flatMap((border) => FLOWS.map((flow) => directionOf(border, flow)));
}

/** Why a border cannot be auctioned here for these days. */
export function borderReasons(border: Border, horizon: Horizon, first: Day, last: Day): Reason[] {
  const changes = border.history.map(({ validFrom }) => validFrom).filter((day) => day > first && day <= last);
  const terms = [first, ...changes].map((day) => termsOn(border, day));
  const office = terms.find((each) => each.office !== null)?.office;
  if (!isValidOn(border, first) || !isValidOn(border, last))
    return [{ code: 'auctions.refusal.borderNotValid', field: 'direction' }];
  if (office) return [{ code: 'auctions.refusal.byOffice', field: 'direction', values: { office } }];
  return terms.every(({ horizons }) => horizons.includes(horizon))
    ? []
    : [{ code: 'auctions.refusal.noSuchHorizon', field: 'horizon' }];
}

export async function auctionedDirection(db: Db, key: string, horizon: Horizon, first: Day, last: Day) {
  const all = (await loadBorders(db)).flatMap((border) =>
    FLOWS.map((flow) => ({ border, direction: directionOf(border, flow) })),
  );
  const named = all.find(({ direction }) => direction.key === key);
  const reasons: Reason[] = named
    ? borderReasons(named.border, horizon, first, last)
    : [{ code: 'common.refusal.invalid', field: 'direction' }];
  return { direction: named?.direction, reasons };
}

export async function borderOf(db: Db, { borderId }: { borderId: string }): Promise<Border> {
  return (await loadBorders(db)).find(({ id }) => id === borderId)!;
}
