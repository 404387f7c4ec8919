import { z } from 'zod';
import { negated, type Position } from '@/lib/engine/capacity/positions';
import { curtail } from '@/lib/engine/capacity/reduce-rights';
import { clip, nextHour, spanOfDays, sumByHour, type Span } from '@/lib/engine/capacity/spans';
import type { Flow } from '@/lib/engine/capacity/terms';
import { mwhOf, worthEur } from '@/lib/engine/capacity/worth';
import { HOUR_MS } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { sha256 } from '@/lib/platform/access/secrets';
import { directionName } from '../borders/borders';
import {
  describeSpan,
  directionFields,
  MAX_MW,
  placeOrRefuse,
  spanFields,
  spanValues,
  wholeField,
} from '../capacity/capacity-fields';
import { spanColumns } from '../capacity/columns';
import { CAPACITY_LOCK } from '../capacity/lock';
import { notify } from '../notices/notify';
import { nominatedMw } from '../schedules/border-flows';
import { field } from '../use-case/fields';
import { conflict, refuseIfAny } from '../use-case/refusal';
import { command, query, type Context } from '../use-case/use-case';
import { appendCredits, appendEntries, loadPositions } from './ledger';
import { loadPartyNames } from './rights-view';
import { CURTAILED, tellOfCuts } from './tell-of-cuts';
import { nominatedDays, trimNominations } from './trim-nominations';

const curtailmentInput = z.object({
  ...directionFields,
  ...spanFields,
  limitMw: wholeField(0, MAX_MW),
  reason: field.text(500),
});

async function planCurtailment({ db, now, today }: Context, input: z.output<typeof curtailmentInput>) {
  const { flow, limitMw } = input;
  const placed = await placeOrRefuse(db, input);
  const { border } = placed;
  const earliest = nextHour(now.getTime());
  // "From today" with no hour means from the next one.
  const span = input.firstDay === today && !input.fromHour ? { ...placed.span, start: earliest } : placed.span;
  if (span.start < earliest || span.start >= span.end) {
    refuseIfAny([{ code: 'rights.refusal.begun', field: 'firstDay', values: { at: { instant: earliest } } }]);
  }
  const held = await loadPositions(db, span, { borderId: border.id, flow });
  const cuts = curtail(held, span, limitMw);
  if (cuts.length === 0) {
    refuseIfAny([
      { code: 'rights.refusal.nothingToCurtail', field: 'limitMw', values: { mw: Math.max(...sumByHour(span, held)) } },
    ]);
  }
  return { border, span, held, cuts, direction: directionName(border, flow), digest: sha256(JSON.stringify(cuts)) };
}

/** For each party, the MWh by which its nominations exceed what it would keep. */
async function nominationCuts(context: Context, borderId: string, flow: Flow, span: Span, kept: Position[]) {
  const mwh = new Map<string, number>();
  for (const day of await nominatedDays(context, span)) {
    const hours = clip(spanOfDays(day), span);
    const skipped = (hours.start - spanOfDays(day).start) / HOUR_MS;
    for (const { partyId, mw, ...nomination } of await nominatedMw(context, day, borderId)) {
      if (nomination.flow !== flow || nomination.coupled) continue;
      const limits = sumByHour(
        hours,
        kept.filter((part) => part.partyId === partyId),
      );
      const over = limits.reduce((sum, limit, hour) => sum + Math.max(0, mw[skipped + hour]! - limit), 0);
      mwh.set(partyId, (mwh.get(partyId) ?? 0) + over);
    }
  }
  return mwh;
}

/** Rights that were paid for elsewhere are refunded there. */
export const refundsOf = (cuts: readonly Position[]) => ({
  cutMwh: mwhOf(cuts),
  refundEur: worthEur(cuts.filter(({ imported }) => !imported)),
  officeRefundEur: worthEur(cuts.filter(({ imported }) => imported)),
});

/** What a curtailment would do, party by party. It changes nothing. */
export const previewCurtailment = query({
  permission: 'rights.curtail',
  input: curtailmentInput,
  async run(context, input) {
    const { border, span, held, cuts, direction, digest } = await planCurtailment(context, input);
    const kept = [...held, ...negated(cuts)];
    const nominations = await nominationCuts(context, border.id, input.flow, span, kept);
    const named = await loadPartyNames(context.db);
    const peak = (parts: Position[]) => Math.max(...sumByHour(span, parts));
    const parties = [...groupBy(cuts, ({ partyId }) => partyId)].map(([partyId, own]) => {
      const of = (parts: Position[]) => parts.filter((part) => part.partyId === partyId);
      const nominationCutMwh = nominations.get(partyId) ?? 0;
      return named({ partyId, heldMw: peak(of(held)), keptMw: peak(of(kept)), ...refundsOf(own), nominationCutMwh });
    });
    parties.sort((a, b) => (a.party.code < b.party.code ? -1 : 1));
    return {
      ...span,
      direction,
      digest,
      limitMw: input.limitMw,
      heldMw: peak(held),
      keptMw: peak(kept),
      ...refundsOf(cuts),
      parties,
    };
  },
});

/** CAP 11(2)(9). `digest` is the preview's, so that nothing is cut but what staff saw. */
export const curtailRights = command({
  permission: 'rights.curtail',
  action: 'curtailRights',
  lock: CAPACITY_LOCK,
  input: curtailmentInput.extend({ digest: z.string().max(64) }),
  async run(context, input) {
    const { db, now, actorName } = context;
    const { flow, limitMw, reason } = input;
    const { border, span, cuts, direction, digest } = await planCurtailment(context, input);
    if (digest !== input.digest) throw conflict('rights.refusal.previewStale');
    const { id } = await db.curtailment.create({
      data: {
        borderId: border.id,
        flow,
        ...spanColumns(span),
        limitMw,
        reason,
        createdAt: now,
        createdByName: actorName,
      },
    });
    await appendEntries(
      context,
      negated(cuts).map((cut) => ({ ...cut, move: 'curtailed', causeId: id })),
    );
    await appendCredits(context, 'curtailment', id, cuts);
    await trimNominations(context, { ...span, borderId: border.id, flow }, reason);

    const values = { direction, limit: limitMw, reason, ...spanValues(span) };
    await tellOfCuts(context, values, cuts);
    await notify(
      context,
      { operatorId: border.neighbour.id },
      { ...CURTAILED, body: 'capacity.notice.maintenanceBody', values, href: '/neighbour/capacity' },
    );
    return {
      result: { id },
      audit: { subject: direction, details: { ...describeSpan(span), limitMw, reason, ...refundsOf(cuts) } },
    };
  },
});
