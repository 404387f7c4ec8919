import { z } from 'zod';
import type { Day } from '@/lib/engine/time/days';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import type { Db } from '@/lib/platform/database/database';
import { loadAttachments } from '../registrations/attachments';
import { formOf } from '../registrations/registration';
import { loadHolidayDecisions } from '../rules/load-rules';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found, type Reason } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { workingDaysToEffect } from './annex-text';
import { loadEvents, loadForms, numberOf } from './application';
import { expiredLicence, type Applying, type Details } from './draft';
import { duplicateReasons } from './duplicates';
import { namingFields } from './naming-fields';

export const QUEUE_STATUSES = ['submitted', 'returned', 'approved', 'refused', 'withdrawn'] as const;

/** Staff see an application once it has been signed and sent, and never a draft. */
const SENT = { round: { gt: 0 } };

export const listApplications = query({
  permission: 'desk.read',
  input: listInput('submittedAt', 'name').extend({
    status: z.enum(QUEUE_STATUSES).default('submitted').catch('submitted'),
  }),
  async run({ db }, { q, status, sort, dir = status === 'submitted' ? 'asc' : 'desc', page }) {
    const number = Number(/^AP-(\d{1,9})$/i.exec(q)?.[1] ?? 0);
    const matching = [{ number }, ...['name', 'nipt', 'eic', 'email'].map((column) => ({ [column]: containing(q) }))];
    const rows = await db.application.findMany({
      where: { ...SENT, status, OR: matching },
      orderBy: [{ [sort]: dir }, { number: dir }],
      ...pageWindow(page),
    });
    const groups = await db.application.groupBy({ by: ['status'], where: { ...SENT, OR: matching }, _count: true });
    const countOf = (wanted: string) => groups.find((group) => group.status === wanted)?._count ?? 0;
    const items = rows.map(({ id, name, nipt, eic, annexes, round, submittedAt, ...row }) => ({
      ...{ id, name, nipt, eic, annexes, round, submittedAt },
      number: numberOf(row),
      newCompany: row.email !== null,
    }));
    const counts = QUEUE_STATUSES.map((each) => ({ status: each, count: countOf(each) }));
    return { ...pageOf(items, page, countOf(status)), status, counts };
  },
});

export async function findSent(db: Db, id: string) {
  const application = found(await db.application.findFirst({ where: { id, ...SENT }, include: { party: true } }));
  const events = await loadEvents(db, id);
  const rounds = events.flatMap(({ details }) => details ?? []);
  return { application, events, details: found(rounds.at(-1)), previous: rounds.at(-2) ?? null };
}

/** IBR Annexes A1 and A2, point 5: counted from the day on which OST signs. */
export const effectiveDay = async (db: Db, signedOn: Day): Promise<Day> =>
  addWorkingDays(signedOn, await workingDaysToEffect(db, signedOn), await loadHolidayDecisions(db));

/** What was right when it was sent may not be so when OST signs. */
export async function obstacles(db: Db, application: Applying, details: Details, effectiveOn: Day): Promise<Reason[]> {
  const duplicates = await duplicateReasons(db, application, details);
  return namingFields([...duplicates, ...expiredLicence(details.licenceExpiresOn, effectiveOn)]);
}

async function suggestCode(db: Db, name: string): Promise<string> {
  const taken = (await db.party.findMany({ select: { code: true } })).map(({ code }) => code.toUpperCase());
  const word = /[A-Z\d]{2,12}/.exec(name.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase())?.[0] ?? 'PPB';
  let code = word;
  for (let suffix = 2; taken.includes(code); suffix++) code = `${word}${suffix}`;
  return code;
}

export const getApplication = query({
  permission: 'desk.read',
  input: z.object({ id: field.id }),
  async run({ db, today }, { id }) {
    const { application, ...sent } = await findSent(db, id);
    const { email, status, annexes, round, party } = application;
    const effectiveOn = await effectiveDay(db, today);
    return {
      ...{ id, number: numberOf(application), email, status, annexes, round, ...sent },
      party: party && { id: party.id, code: party.code },
      forms: (await loadForms(db, application)).map(formOf),
      attachments: await loadAttachments(db, { applicationId: id }),
      /** What a countersignature would do today. */
      decision:
        status === 'submitted'
          ? {
              effectiveOn,
              obstacles: await obstacles(db, application, sent.details, effectiveOn),
              code: await suggestCode(db, sent.details.name),
            }
          : null,
    };
  },
});

export type SentApplication = Awaited<ReturnType<typeof getApplication>>;
