import { forbidden, notFound, redirect } from 'next/navigation';
import { connection } from 'next/server';
import { cache } from 'react';
import { actorOfSession } from '@/lib/market/access/actors';
import { ANONYMOUS, type Caller, type UserActor } from '@/lib/market/use-case/caller';
import { isRefusal } from '@/lib/market/use-case/refusal';
import type { UseCase } from '@/lib/market/use-case/use-case';
import { AREA_OF_ROLE, may, type Area, type Permission } from '@/lib/platform/access/roles';
import { auth } from './auth';
import { getPortal } from './portal';

export const HOME_OF_AREA: Record<Area, string> = {
  participant: '/portal',
  operator: '/operator',
  regulator: '/regulator',
  neighbour: '/neighbour',
};

export const ENROLMENT_PATH = '/second-factor';

/** The sign-in that the cookie names. It may be over, or still owe its code. */
export const getSessionId = async (): Promise<string | undefined> => (await auth())?.user?.id;

/** Whoever this browser request comes from. */
export const getCaller = cache(async (): Promise<Caller> => {
  await connection();
  const portal = await getPortal();
  const sessionId = await getSessionId();
  return { portal, actor: sessionId ? await actorOfSession(portal, sessionId) : ANONYMOUS };
});

/** For layouts and for hiding buttons. What protects the data is the use case's own check. */
export async function requireUser(area?: Area): Promise<UserActor> {
  const { actor } = await getCaller();
  if (actor.kind !== 'user') redirect('/sign-in');
  if (actor.mustEnrol) redirect(ENROLMENT_PATH);
  if (area && AREA_OF_ROLE[actor.role] !== area) forbidden();
  return actor;
}

export async function userMay(permission: Permission): Promise<boolean> {
  const { actor } = await getCaller();
  return actor.kind === 'user' && may(actor.role, permission);
}

/** Runs a query for a page. A refusal becomes the sign-in page, a 403 or a 404. */
export async function load<Input, Result>(query: UseCase<Input, Result>, input: Input): Promise<Result> {
  try {
    return await query(await getCaller(), input);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (error.kind === 'unauthenticated') redirect('/sign-in');
    if (error.reasons[0]?.code === 'people.refusal.mustEnrol') redirect(ENROLMENT_PATH);
    if (error.kind === 'forbidden') forbidden();
    notFound();
  }
}
