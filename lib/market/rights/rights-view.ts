import { transferDeadline } from '@/lib/engine/capacity/reduce-rights';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { addDays, type Day } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import { loadParameters } from '../rules/load-rules';
import { denied, found } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

export const viewerPartyId = ({ actor }: Context): string | undefined =>
  actor.kind === 'user' ? actor.party?.id : undefined;

/** A participant sees only its own party. Staff and the regulator see the one that they name, or all. */
export async function partyInView(context: Context, code: string | null): Promise<string | undefined> {
  const own = viewerPartyId(context);
  const named = code ? found(await context.db.party.findUnique({ where: { code } })).id : own;
  if (own && named !== own) throw denied('notFound');
  return named;
}

export async function loadPartyNames(db: Db) {
  const parties = await db.party.findMany({ select: { id: true, code: true, name: true } });
  const byId = new Map(parties.map((party) => [party.id, party]));
  return <Row extends { partyId: string }>(row: Row) => ({ ...row, party: byId.get(row.partyId)! });
}

/** The first delivery day whose rights can still change hands. */
export async function firstTradableDay({ db, now, today }: Pick<Context, 'db' | 'now' | 'today'>): Promise<Day> {
  const parameters = await loadParameters(db);
  let day = today;
  while (transferDeadline(day, parametersOn(parameters, day)) < now.getTime()) day = addDays(day, 1);
  return day;
}
