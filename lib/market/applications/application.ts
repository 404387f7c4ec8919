import { fromJson, toJson } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Application, ApplicationStatus } from '@/lib/platform/database/generated/client';
import { closeRegistration } from '../registrations/registration';
import { conflict } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import type { Details } from './draft';

/** The lock of every command that changes an application. */
export const APPLICATIONS = 'applications';

export const OPEN = { in: ['draft', 'submitted', 'returned'] satisfies ApplicationStatus[] };

export const isOpen = ({ status }: { status: ApplicationStatus }): boolean => OPEN.in.some((each) => each === status);
export const isEditable = ({ status }: { status: ApplicationStatus }): boolean =>
  status === 'draft' || status === 'returned';

export function requireEditable(application: Application): void {
  if (!isEditable(application)) throw conflict('applications.refusal.notEditable');
}

export const numberOf = ({ number }: Pick<Application, 'number'>): string => `AP-${String(number).padStart(5, '0')}`;

interface Happening {
  byName: string | null;
  message?: string;
  details?: Details;
}

/** Changes the status and writes it on the timeline. The forms that wait for OST end with a return or an ending. */
export async function moveTo(context: Context, id: string, status: ApplicationStatus, happening: Happening) {
  const { db, now } = context;
  const { byName, message, details } = happening;
  await db.application.update({ where: { id }, data: { status } });
  await db.applicationEvent.create({
    data: { applicationId: id, status, at: now, byName, message, details: details && toJson(details) },
  });
  if (status !== 'returned' && status !== 'refused' && status !== 'withdrawn') return;
  for (const form of await db.registration.findMany({ where: { applicationId: id, status: 'submitted' } })) {
    await closeRegistration(context, form.id, status, message);
  }
}

/** Oldest first. */
export async function loadEvents(db: Db, applicationId: string) {
  const rows = await db.applicationEvent.findMany({ where: { applicationId }, orderBy: { id: 'asc' } });
  return rows.map(({ id, status, at, byName, message, details }) => ({
    ...{ id, status, at, byName, message },
    details: details === null ? null : fromJson<Details>(details),
  }));
}

export type ApplicationEventItem = Awaited<ReturnType<typeof loadEvents>>[number];

/** The forms that were last sent. `annexes` changes only when they are. */
export async function loadForms(db: Db, { id, annexes }: Application) {
  const rows = await db.registration.findMany({
    where: { applicationId: id },
    include: { signatures: true },
    orderBy: { number: 'desc' },
    take: annexes.length,
  });
  return rows.reverse();
}
