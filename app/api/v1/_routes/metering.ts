import { readBody } from '@/app/_lib/read-document-body';
import type { RouteCall } from '@/app/_lib/respond';
import { LIMITS } from '@/lib/formats/limits';
import { describeNote, describeProblem, type FileNote, type FileProblem } from '@/lib/formats/problems';
import { downloadOwnReadings, downloadPointReadings } from '@/lib/market/metering/download-readings';
import { getPointReadings, listOwnPoints } from '@/lib/market/metering/own-points';
import { discardUpload, mapUpload, requestSave } from '@/lib/market/uploads/decide-upload';
import { getTemplate } from '@/lib/market/uploads/get-template';
import { getOriginal, getUpload, listUploads } from '@/lib/market/uploads/read-uploads';
import { fileTooLarge, receiveUpload } from '@/lib/market/uploads/receive-upload';
import { checkUploader } from '@/lib/market/uploads/senders';
import { create, file, files, get, post, put } from '../_table/declare';
import {
  day,
  derived,
  id,
  inside,
  instant,
  list,
  made,
  maybeInstant,
  maybeNumber,
  maybeText,
  month,
  named,
  number,
  oneOf,
  orNull,
  reason,
  text,
  validity,
} from '../_table/shapes';

const energies = { injectionWh: number, withdrawalWh: number };
const sums = {
  ...energies,
  estimatedInjectionWh: number,
  estimatedWithdrawalWh: number,
  periods: { metered: number, estimated: number, missing: number },
};
const point = {
  id,
  ...named,
  direction: oneOf('generation', 'consumption'),
  spans: [{ party: text, ...validity, profile: maybeText }],
} as const;
const upload = {
  id,
  kind: text,
  stage: oneOf('reading', 'ready', 'faulty', 'saving', 'saved', 'failed', 'discarded'),
  file: orNull({ name: text, size: number, sha256: text }),
  ...made,
  version: maybeNumber,
  savedAt: maybeInstant,
};
const problem = derived(
  { code: text, row: maybeNumber, column: maybeText, ask: maybeText, detail: text },
  (each: FileProblem, { t }) => ({ ...each, detail: describeProblem(each, t) }),
);
const note = derived(text, (each: FileNote, { t }) => describeNote(each, t));

async function readUpload({ request, caller, query }: RouteCall<never>): Promise<Uint8Array> {
  await checkUploader(caller, query);
  return readBody(request, LIMITS.maxFileBytes, fileTooLarge);
}

export const meteringRoutes = [
  get(
    '/points',
    listOwnPoints,
    'Your metering points, with a month’s energy',
    inside('points', list({ ...point, ...sums })),
    { searchable: true },
  ),
  get(
    '/readings',
    listOwnPoints,
    'A month’s energy over your points, by day, and coming changes',
    {
      month,
      total: sums,
      days: [{ day, ...sums }],
      coming: [{ point: text, day, way: oneOf('gained', 'lost') }],
      exemptions: [{ producer: text, taker: text, basis: text, ...validity }],
    },
    { fixed: { page: 1 } },
  ),
  file('/readings/export', downloadOwnReadings, 'A month’s readings of all your points', { fixed: { page: 1 } }),
  get('/points/{id}', getPointReadings, 'A point’s readings: a month by day, and a `day` by period', {
    ...point,
    month,
    total: sums,
    days: [{ day, ...sums }],
    periods: [{ start: instant, minutes: number, ...energies, quality: oneOf('metered', 'estimated', 'missing') }],
  }),
  ...files('/points/{id}', downloadPointReadings, 'format', {
    csv: 'A point’s month as CSV',
    xlsx: 'A point’s month as a workbook',
  }),

  get('/uploads', listUploads, 'Files of readings that were sent', list(upload)),
  create(
    '/uploads',
    receiveUpload,
    'Send readings of the points that you read, with the `kind` meter',
    { id },
    { file: readUpload },
  ),
  get('/uploads/{id}', getUpload, 'An upload’s progress, faults and what saving it would change', {
    ...upload,
    job: orNull({ status: text, percent: number, reasons: [reason] }),
    preview: orNull({
      rowCount: number,
      problemCount: number,
      problems: [problem],
      reasons: [reason],
      notes: [note],
      publishedMonths: [month],
      changes: orNull({ added: number, changed: number, unchanged: number, removed: number }),
      layout: orNull({ sheets: [text], headings: [text] }),
    }),
  }),
  put('/uploads/{id}/mapping', mapUpload, 'Say how to read the file, and have it read again'),
  post('/uploads/{id}/save', requestSave, 'Save an upload that is `ready`'),
  post('/uploads/{id}/discard', discardUpload, 'Discard an upload'),
  file('/uploads/{id}/original', getOriginal, 'The file as it was sent'),
  ...files('/upload-templates/{kind}', getTemplate, 'format', {
    csv: 'A template as CSV',
    xlsx: 'A template as a workbook',
  }),
];
