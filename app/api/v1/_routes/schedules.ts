import { getDayDocument, listDayDocuments } from '@/lib/market/documents/get-day-document';
import { getDocument } from '@/lib/market/documents/read-documents';
import { getScheduleDraft, saveScheduleDraft } from '@/lib/market/drafts/drafts';
import { listOwnNominees, listSchedulePreparations } from '@/lib/market/drafts/list-preparations';
import { setStandingSchedule, stopStandingSchedule } from '@/lib/market/drafts/standing';
import {
  getScheduleTemplate,
  listScheduleTemplates,
  removeScheduleTemplate,
  saveScheduleTemplate,
} from '@/lib/market/drafts/templates';
import { listScheduleDays } from '@/lib/market/schedules/list-days';
import { getScheduleDay } from '@/lib/market/schedules/read-day';
import {
  getScheduleConfirmation,
  getScheduleVersion,
  listScheduleVersions,
} from '@/lib/market/schedules/read-versions';
import { submitSchedule } from '@/lib/market/schedules/submit-schedule';
import { create, files, get, put, remove } from '../_table/declare';
import {
  day,
  flag,
  id,
  instant,
  list,
  maybeDay,
  maybeNumber,
  maybeText,
  named,
  number,
  oneOf,
  orNull,
  reason,
  text,
} from '../_table/shapes';

const kind = oneOf('generation', 'consumption', 'purchase', 'sale', 'import', 'export');
const market = oneOf('dayAhead', 'intraday');
const series = { kind, counterparty: text, mw: [number] } as const;
const schedule = { minutes: number, series: [series] } as const;
const gate = { opens: instant, closes: instant };
const gates = {
  dayAhead: gate,
  intraday: gate,
  leadMinutes: number,
  matched: flag,
  extension: orNull({ reason: text }),
};
const opening = { phase: oneOf('notOpen', 'dayAhead', 'between', 'intraday', 'closed'), process: orNull(market) };
const nominee = { ...named, mayNominate: flag, leader: orNull(named) };
const version = {
  id,
  day,
  version: number,
  process: market,
  channel: oneOf('grid', 'file', 'api', 'standing', 'staff', 'curtailment'),
  hash: text,
  receivedAt: instant,
  senderName: maybeText,
  reason: maybeText,
};
const confirmation = { number, cause: oneOf('gate', 'intraday', 'curtailment'), confirmedAt: instant };
const difference = {
  kind,
  counterparty: text,
  minutes: number,
  mwh: number,
  periods: [{ start: instant, ours: number, other: number }],
} as const;
const archived = {
  id,
  at: instant,
  kind: text,
  state: oneOf('accepted', 'refused', 'sent'),
  day: maybeDay,
  reference: maybeText,
  revision: maybeNumber,
  name: text,
  sha256: text,
  reasons: [reason],
} as const;

export const scheduleRoutes = [
  get(
    '/schedule-days',
    listScheduleDays,
    'Gates and the state of each day in a range',
    list({
      day,
      gates,
      opening,
      inForce: orNull(version),
      volumeMwh: number,
      mismatches: number,
      awaited: number,
      confirmed: flag,
      cuts: number,
      unbalanced: flag,
    }),
  ),
  get('/schedules/{day}', getScheduleDay, 'A day’s schedule, its matching and what is confirmed', {
    day,
    party: nominee,
    gates,
    barred: [reason],
    inForce: orNull({ ...version, schedule }),
    theirs: schedule,
    mismatches: [{ ...difference, awaited: flag, binding: flag }],
    confirmed: orNull({ ...confirmation, schedule, balanceMw: [number] }),
    cuts: [difference],
    rights: schedule,
    counterparties: [{ ...named, eic: maybeText }],
    borders: [{ ...named, areaEic: text }],
  }),
  put(
    '/schedules/{day}',
    submitSchedule,
    'Nominate a day as JSON, in place of the version in force',
    { ...version, repeated: flag },
    { fixed: { channel: 'api', document: undefined } },
  ),
  get('/schedules/{day}/versions', listScheduleVersions, 'A day’s versions and confirmations', {
    versions: [version],
    confirmations: [{ id, ...confirmation }],
  }),
  ...files('/schedules/{day}', getDayDocument, 'document', {
    schedule: 'The version in force, as a Schedule_MarketDocument 5.2',
    anomaly: 'What does not match, as an AnomalyReport_MarketDocument 5.3',
    confirmation: 'What stands confirmed, as a Confirmation_MarketDocument 5.3; 404 before the gate',
    xlsx: 'The day as a workbook to fill in',
    csv: 'The day as a CSV table to fill in',
  }),
  get('/schedules/{day}/documents', listDayDocuments, 'Which of a day’s documents exist', { documents: [text] }),
  get('/schedule-versions/{id}', getScheduleVersion, 'One version of a schedule', {
    ...version,
    party: named,
    schedule,
  }),
  get('/schedule-confirmations/{id}', getScheduleConfirmation, 'One confirmation', {
    id,
    day,
    ...confirmation,
    party: named,
    schedule,
  }),
  get('/nominees', listOwnNominees, 'The parties that you may nominate for', { nominees: [nominee] }),

  get('/schedules/{day}/draft', getScheduleDraft, 'Your unsent draft of a day', {
    draft: orNull({ basedOn: number, schedule: { minutes: number, series: [{ ...series, mw: [text] }] } }),
    earlierDay: maybeDay,
  }),
  put('/schedules/{day}/draft', saveScheduleDraft, 'Keep a draft, or drop it with a `schedule` of null'),
  get(
    '/schedule-preparations',
    listSchedulePreparations,
    'Drafts and standing schedules by day',
    list({
      day,
      barred: flag,
      drafted: flag,
      planned: maybeText,
      refused: orNull({ name: text, reasons: [reason] }),
    }),
  ),
  get(
    '/schedule-templates',
    listScheduleTemplates,
    'Saved templates',
    list({
      id,
      name: text,
      savedAt: instant,
      savedByName: maybeText,
      schedule,
      balanced: flag,
      standing: orNull({ validFrom: maybeDay, validTo: maybeDay, weekdays: [number] }),
    }),
  ),
  create('/schedule-templates', saveScheduleTemplate, 'Save a day’s schedule as a template', { id, name: text }),
  get('/schedule-templates/{id}', getScheduleTemplate, 'One template', { name: text, schedule }),
  remove('/schedule-templates/{id}', removeScheduleTemplate, 'Remove a template'),
  put(
    '/schedule-templates/{id}/standing',
    setStandingSchedule,
    'Have a template submitted on given weekdays, Monday being 1',
  ),
  remove('/schedule-templates/{id}/standing', stopStandingSchedule, 'Stop a standing schedule'),

  get('/documents/{id}/details', getDocument, 'An archived document’s record, its answer and its revisions', {
    ...archived,
    paired: orNull(archived),
    revisions: [archived],
  }),
];
