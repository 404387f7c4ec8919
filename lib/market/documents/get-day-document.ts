import { z } from 'zod';
import { differencesOf, twoSided } from '@/lib/engine/schedules/differences';
import { keysOf, lineOf, scheduleOf, type Lines } from '@/lib/engine/schedules/lines';
import { isFlow, isTrade, keyOf, nameOf } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import { TABLE_FORMATS, writeScheduleTable } from '@/lib/formats/schedules/write-schedule-table';
import { fromJson, toDate, toDay } from '@/lib/platform/database/columns';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { loadSetting, partiesOn } from '../schedules/facts';
import { nomineeOf, readableDays } from '../schedules/nominators';
import { borderOf } from '../schedules/submit-border';
import { field, optional } from '../use-case/fields';
import { denied, found } from '../use-case/refusal';
import { query, userOf, type Context } from '../use-case/use-case';
import { anomalyDocumentOf, confirmationDocumentOf, scheduleDocumentOf } from './day-documents';
import { borderSide, loadDayState, partySide, type Side } from './sides';

const WRITERS = { schedule: scheduleDocumentOf, anomaly: anomalyDocumentOf, confirmation: confirmationDocumentOf };
export const DAY_DOCUMENTS = ['schedule', 'anomaly', 'confirmation'] as const;

const whoseDay = z.object({ day: field.day, for: optional(field.code), border: optional(field.code) });

/** A participant gets its nominees' days and a neighbour its border's. Staff and the regulator name either. */
async function sideOf(
  context: Context,
  { day, for: code, border }: z.output<typeof whoseDay>,
): Promise<Side & { maySend: boolean }> {
  if (border || userOf(context).role === 'neighbour') {
    if (code) throw denied('notFound');
    const own = await borderOf(context, day, border);
    return { ...borderSide(await loadDayState(context, day), own), maySend: true };
  }
  const party = await nomineeOf(context, day, code);
  return { ...partySide(await loadDayState(context, day, party.code), party.code), maySend: party.mayNominate };
}

/** The series that are worth a column before they have values, and the codes that a new column may name. */
async function offersOf(context: Context, { owner: { partyId }, code, theirs }: Side, day: Day) {
  const { db } = context;
  if (!partyId) return { keys: keysOf(theirs), codes: await partiesOn(db, day) };
  const { parties, borders, facts } = await loadSetting(db, day, partyId);
  const last = await db.schedule.findFirst({
    where: { partyId, day: { lt: toDate(day) } },
    select: { day: true, lines: true },
    orderBy: [{ day: 'desc' }, { version: 'desc' }],
  });
  // A leader must not learn whom a member traded with before it joined.
  const before = last && (await readableDays(context, [toDay(last.day)], code)).length > 0 ? last : null;
  const stillValid = keysOf(before ? fromJson<Lines>(before.lines) : {}).filter((key) => {
    const { kind, counterparty } = nameOf(key);
    return isTrade(kind) ? facts.parties.includes(counterparty) : isFlow(kind) && facts.borders.includes(counterparty);
  });
  const own = (['generation', 'consumption'] as const).map((kind) => keyOf({ kind, counterparty: '' }));
  return {
    keys: [...own, ...stillValid, ...keysOf(theirs, facts.rights)],
    codes: [
      ...borders.map(({ code, neighbour }) => ({ code, name: neighbour.name })),
      ...parties.filter(({ id }) => id !== partyId),
    ],
  };
}

/** A day as an ENTSO-E document, or as a table to fill in. A document that does not exist yet is a 404. */
export const getDayDocument = query({
  permission: 'documents.read',
  input: whoseDay.extend({
    document: z.string(),
    minutes: optional(z.enum(['15', '60'])),
    locale: z.enum(LOCALES).default('en'),
  }),
  async run(context, input) {
    const side = await sideOf(context, input);
    const { day, document } = input;
    const format = TABLE_FORMATS.find((each) => each === document);
    if (!format) {
      const { name, bytes } = found(WRITERS[found(DAY_DOCUMENTS.find((each) => each === document))](side));
      return { name, bytes, format: 'xml' };
    }
    const { keys, codes } = await offersOf(context, side, day);
    const zeros = lineOf(periodCount(day, 15), () => 0);
    const lines = { ...Object.fromEntries(keys.map((key) => [key, zeros])), ...side.ours };
    const minutes = input.minutes ? (input.minutes === '15' ? 15 : 60) : side.inForce?.minutes;
    const template = {
      day,
      owner: side.code,
      schedule: scheduleOf(lines, minutes),
      ofBorder: !side.owner.partyId,
      codes,
    };
    const bytes = await writeScheduleTable(template, format, language(input.locale));
    return { name: `schedule-${side.code}-${day}.${format}`, bytes, format };
  },
});

/** Which of a day's documents exist. */
export const listDayDocuments = query({
  permission: 'documents.read',
  input: whoseDay,
  async run(context, input) {
    const { code, inForce, ours, theirs, confirmed, maySend } = await sideOf(context, input);
    const exists = {
      schedule: !!inForce,
      anomaly: differencesOf(input.day, twoSided(ours), theirs).length > 0,
      confirmation: !!confirmed,
    };
    return { code, maySend, documents: DAY_DOCUMENTS.filter((each) => exists[each]) };
  },
});
