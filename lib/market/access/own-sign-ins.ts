import { z } from 'zod';
import { describeBrowser } from '@/lib/platform/access/describe-browser';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { command, query, userOf } from '../use-case/use-case';
import { openSignIns } from './actors';
import { endSignIns, OWN_ACCOUNT } from './users';

const PAST_SHOWN = 5;

/** All that are open, this one first, and then the latest that are over. */
export const listSignIns = query({
  ...OWN_ACCOUNT,
  input: z.object({}),
  async run(context) {
    const { session } = context.db;
    const { id: userId, sessionId } = userOf(context);
    const [own, orderBy] = [{ userId, awaitsCode: false }, { createdAt: 'desc' } as const];
    const stillOpen = openSignIns();
    const open = await session.findMany({ where: { ...own, ...stillOpen }, orderBy });
    const past = await session.findMany({ where: { ...own, NOT: stillOpen }, orderBy, take: PAST_SHOWN });
    const current = open.filter(({ id }) => id === sessionId);
    return [...new Set([...current, ...open, ...past])].map((each) => ({
      id: each.id,
      status: current.includes(each)
        ? ('current' as const)
        : open.includes(each)
          ? ('open' as const)
          : ('over' as const),
      address: each.address,
      browser: describeBrowser(each.userAgent),
      createdAt: each.createdAt,
      lastSeenAt: each.lastSeenAt ?? each.createdAt,
    }));
  },
});

export const endSignIn = command({
  action: 'endSignIn',
  ...OWN_ACCOUNT,
  input: z.object({ sessionId: field.id }),
  async run(context, { sessionId: id }) {
    const { db, now } = context;
    const { id: userId, email } = userOf(context);
    const { address } = found(await db.session.findFirst({ where: { id, userId } }));
    const { count } = await db.session.updateMany({ where: { id, endedAt: null }, data: { endedAt: now } });
    return { result: undefined, audit: count > 0 ? { subject: email, details: { address } } : null };
  },
});

export const endOtherSignIns = command({
  action: 'endOtherSignIns',
  ...OWN_ACCOUNT,
  input: z.object({}),
  async run(context) {
    const { id, email, sessionId } = userOf(context);
    await endSignIns(context, id, sessionId);
    return { result: undefined, audit: { subject: email } };
  },
});
