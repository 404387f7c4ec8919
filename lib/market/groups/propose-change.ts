import { z } from 'zod';
import { CHANGE_KINDS, inviteesOf, type GroupChange } from '@/lib/engine/groups/change';
import { rosterOn } from '@/lib/engine/groups/roster';
import { addDays, isValidOn, type Day } from '@/lib/engine/time/days';
import { startOfDay } from '@/lib/engine/time/market-time';
import { toDate } from '@/lib/platform/database/columns';
import { lock, type Db } from '@/lib/platform/database/database';
import { endOf, loadRegistrations } from '../registers/plans/check-dates';
import { loadMemberships } from '../registers/plans/plan-memberships';
import { nameField } from '../registers/register-fields';
import { field, optional } from '../use-case/fields';
import { refuseIfAny, type Reason } from '../use-case/refusal';
import { command, query } from '../use-case/use-case';
import { drawUpAnnex } from './annex-c';
import { announce } from './announce';
import { checkDay, checkFit } from './check-change';
import { auditOfRequest, findRequest, OPEN, ownParty, recordEvent } from './requests';

export const MAX_PARTIES_A_REQUEST = 100;
const MAX_DAYS_AHEAD = 366;
/** Each request is mail in OST's name to other companies, with words of the proposer's own. */
export const MAX_REQUESTS_A_DAY = 10;

/** Whoever enters a group must be registered by then, and not be leaving the market. */
async function checkEntrants(db: Db, codes: string[], day: Day): Promise<Reason[]> {
  const registered = await loadRegistrations(db);
  return codes
    .filter((code) => !registered.some((party) => party.code === code && party.validFrom <= day && !party.validTo))
    .map((party) => ({ code: 'groups.refusal.notRegistered', values: { party, day: { day } } }));
}

/** Starts a change of the caller's group, or a new group that it will lead. Nothing changes until OST confirms it. */
export const proposeGroupChange = command({
  action: 'proposeGroupChange',
  permission: 'party.manage',
  input: z.object({
    kind: z.enum(CHANGE_KINDS),
    name: optional(nameField),
    parties: z.array(field.code).max(MAX_PARTIES_A_REQUEST).default([]),
    wishedOn: field.day,
  }),
  async run(context, { kind, name, wishedOn, ...input }) {
    const { db, today } = context;
    const { id: partyId, code: proposer } = ownParty(context);
    await lock(context, `group requests of ${proposer}`);
    const parties = kind === 'leave' ? [proposer] : kind === 'dissolve' ? [] : [...new Set(input.parties)].sort();
    const change: GroupChange = { kind, proposer, parties };
    const own = (await loadMemberships(db, { partyId })).filter((each) => endOf(each) >= wishedOn);
    const seat = own.find((each) => isValidOn(each, wishedOn)) ?? own[0];
    const seats = seat ? await loadMemberships(db, { groupId: seat.groupId }) : [];

    const reasons = checkDay(wishedOn, 'wishedOn', today, kind === 'form' ? [] : seats);
    if (wishedOn > addDays(today, MAX_DAYS_AHEAD)) reasons.push({ code: 'groups.refusal.farAhead', field: 'wishedOn' });
    reasons.push(...checkFit(change, seat && seat.validFrom > wishedOn ? seat.validFrom : wishedOn, seats));
    if (kind === 'form' && !name) reasons.push({ code: 'common.refusal.required', field: 'name' });
    reasons.push(
      ...(await checkEntrants(db, [...(kind === 'form' ? [proposer] : []), ...inviteesOf(change)], wishedOn)),
    );
    if (await db.groupRequest.count({ where: { proposer, status: { in: OPEN } } })) {
      reasons.push({ code: 'groups.refusal.oneOpen' });
    }
    const since = new Date(startOfDay(today));
    if ((await db.groupRequest.count({ where: { proposer, createdAt: { gte: since } } })) >= MAX_REQUESTS_A_DAY) {
      reasons.push({ code: 'groups.refusal.tooMany', values: { limit: MAX_REQUESTS_A_DAY } });
    }
    refuseIfAny(reasons);

    const { id } = await db.groupRequest.create({
      data: {
        ...{ ...change, ...rosterOn(seats, wishedOn), status: 'inviting' },
        ...{ groupId: seat?.groupId, groupName: seat?.groupName ?? name! },
        ...{ wishedOn: toDate(wishedOn), createdAt: context.now },
      },
    });
    await recordEvent(context, id, 'proposed');
    const request = await findRequest(context, id);
    if (request.awaited.length > 0) await announce(context, request, request.awaited, 'invited');
    else await drawUpAnnex(context, request);
    return { result: { id }, audit: auditOfRequest(request, { wishedOn }) };
  },
});

/** Names only. Whether a party is in a group is for it to say. */
export const listInvitableParties = query({
  permission: 'party.manage',
  input: z.object({}),
  run: (context) =>
    context.db.party.findMany({
      where: { validTo: null, id: { not: ownParty(context).id } },
      select: { code: true, name: true },
      orderBy: { code: 'asc' },
    }),
});
