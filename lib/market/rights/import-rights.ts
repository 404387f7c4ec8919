import { freeByHour } from '@/lib/engine/capacity/atc';
import { daysOfSpan, hoursIn, hullOf, overlaps, sumByHour } from '@/lib/engine/capacity/spans';
import { HORIZONS, type Horizon } from '@/lib/engine/capacity/terms';
import { mwhOf, worthEur } from '@/lib/engine/capacity/worth';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { HOUR_MS, monthOf } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { directionName, loadBorders, termsOn } from '../borders/borders';
import { MAX_MW } from '../capacity/capacity-fields';
import { loadFacts } from '../capacity/load-facts';
import { CAPACITY_LOCK } from '../capacity/lock';
import { overlapReasons, readRows, refuseRows, tableInput, type PlacedRow } from '../capacity/read-rows';
import { standingReasons } from '../company/standing';
import { notify } from '../notices/notify';
import { type Reason } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { AS_GRANTED, grantRights, loadPositions, type Grant } from './ledger';

/** From a file's first hour to its last. */
export const MAX_IMPORT_DAYS = 1100;

type Row = PlacedRow & Grant & { party: string };

async function identify(context: Context, placed: readonly PlacedRow[]): Promise<{ rows: Row[]; reasons: Reason[] }> {
  const parties = await context.db.party.findMany({ select: { id: true, code: true, eic: true } });
  const standing = new Map<string, Reason[]>();
  const [rows, reasons]: [Row[], Reason[]] = [[], []];
  for (const each of placed) {
    const { row, border, firstDay, lastDay, values } = each;
    const [horizon, mw, name] = [values.horizon as Horizon, Number(values.capacity_mw), values.party!];
    const party =
      parties.find(({ code }) => code === name) ??
      parties.find(({ code, eic }) => [code.toUpperCase(), eic].includes(name.toUpperCase()));
    const key = `${party?.id} ${firstDay} ${lastDay}`;
    // Rights can be loaded before their holder's registration takes effect, as long as it has by delivery.
    if (party && !standing.has(key))
      standing.set(key, await standingReasons({ ...context, today: firstDay }, party.id, firstDay, lastDay));
    const own = [...(standing.get(key) ?? [{ code: 'rights.refusal.unknownParty', values: { party: name } } as const])];
    if (mw > MAX_MW) own.push({ code: 'common.refusal.tooLarge', field: 'capacity_mw', values: { limit: MAX_MW } });
    if (!termsOn(border, firstDay).horizons.includes(horizon)) {
      own.push({ code: 'rights.refusal.noSuchHorizon', field: 'horizon', values: { border: border.code } });
    }
    reasons.push(...own.map((reason) => ({ ...reason, row })));
    if (!party || own.length > 0 || mw === 0) continue;
    const priceEur = new Decimal(values.price_eur_mwh!).toFixed(2);
    rows.push({
      ...each,
      partyId: party.id,
      party: party.code,
      borderId: border.id,
      horizon,
      mw,
      priceEur,
      reference: values.auction!,
      imported: true,
    });
  }
  return { rows, reasons };
}

async function repeatReasons({ db }: Context, rows: readonly Row[]): Promise<Reason[]> {
  const reference = { in: [...new Set(rows.map((row) => row.reference))] };
  const own = new Set((await db.capacityOffer.findMany({ where: { reference } })).map((offer) => offer.reference));
  const keyOf = (grant: Grant) => `${grant.partyId} ${grant.borderId} ${grant.flow} ${grant.reference}`;
  const earlier = groupBy(await loadPositions(db, hullOf(rows), { reference, ...AS_GRANTED }), keyOf);
  return rows.flatMap((each): Reason[] => {
    const known = { row: each.row, values: { party: each.party, reference: each.reference } };
    if (own.has(each.reference)) return [{ code: 'rights.refusal.ownAuction', ...known }];
    return earlier.get(keyOf(each))?.some((other) => overlaps(other, each))
      ? [{ code: 'rights.refusal.importedBefore', ...known }]
      : [];
  });
}

/** The same limit as an auction's, the longest horizon first. */
async function atcReasons({ db }: Context, rows: readonly Row[]): Promise<Reason[]> {
  const reasons: Reason[] = [];
  for (const own of groupBy(rows, ({ borderId, flow }) => `${borderId} ${flow}`).values()) {
    const [{ border, flow }, span] = [own[0], hullOf(own)];
    const facts = await loadFacts(db, border, flow, span);
    // Returned rights wait for an auction of this portal, which an import is not.
    facts.sold.push(...facts.returned.splice(0).map((block) => ({ ...block, horizon: 'yearly' as const })));
    for (const horizon of HORIZONS) {
      const added = own.filter((row) => row.horizon === horizon);
      if (added.length === 0) continue;
      const [wanted, free] = [sumByHour(span, added), freeByHour(facts, horizon, span)];
      const hour = wanted.findIndex((mw, index) => mw > free[index]!);
      facts.sold.push(...added);
      if (hour < 0) continue;
      const start = span.start + hour * HOUR_MS;
      reasons.push({
        code: 'rights.refusal.overAtc',
        row: added.findLast((row) => row.start <= start && start < row.end)!.row,
        values: {
          direction: directionName(border, flow),
          wanted: wanted[hour]!,
          free: free[hour]!,
          at: { instant: start },
        },
      });
    }
  }
  return reasons;
}

/** Rights that an auction office allocated, or that were sold before the portal: all rows or none. */
export const importRights = command({
  permission: 'capacity.write',
  action: 'importRights',
  lock: CAPACITY_LOCK,
  input: tableInput,
  async run(context, file) {
    const read = await readRows('rights', await loadBorders(context.db), file);
    const { rows, reasons } = await identify(context, read.rows);
    reasons.push(...read.reasons, ...overlapReasons(rows, (row) => `${row.partyId} ${row.values.auction}`));
    if (rows.length === 0 && reasons.length === 0) reasons.push({ code: 'capacity.refusal.noRows' });
    if (rows.length > 0 && hoursIn(hullOf(rows)) > MAX_IMPORT_DAYS * 24) {
      reasons.push({ code: 'rights.refusal.importTooLong', values: { limit: MAX_IMPORT_DAYS } });
    } else if (rows.length > 0) {
      const repeated = await repeatReasons(context, rows);
      reasons.push(...(repeated.length > 0 ? repeated : await atcReasons(context, rows)));
    }
    refuseRows(reasons);

    const lines = rows.map(({ border, flow, horizon, start, end, mw, party, reference, priceEur }) => ({
      ...{ direction: directionName(border, flow), horizon, start, end, mw, party, reference, priceEur },
    }));
    const result = { lines, repeats: read.repeats };
    if (file.dryRun) return { result, audit: null };
    await grantRights(context, rows);
    for (const [partyId, own] of groupBy(rows, (row) => row.partyId)) {
      const href = `/portal/rights?month=${monthOf(daysOfSpan(hullOf(own)).first)}`;
      const values = { mwh: { number: String(mwhOf(own)) } };
      await notify(
        context,
        { partyIds: [partyId], who: 'rights.trade' },
        { topic: 'capacity', title: 'rights.notice.imported', values, href },
      );
    }
    return {
      result,
      audit: { subject: file.name, details: { rows: rows.length, mwh: mwhOf(rows), worthEur: worthEur(rows) } },
    };
  },
});
