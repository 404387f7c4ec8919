import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { HELD_BODIES } from '@/app/_lib/held-bodies';
import { MAX_JSON_MIB } from '@/app/api/v1/_table/read-input';
import { MAX_SERIES } from '@/lib/engine/schedules/schedule';
import { ATTACHMENT_LIMITS } from '@/lib/formats/annex/attachment-type';
import { SET_POINT_LIMITS } from '@/lib/formats/balancing/read-set-points';
import { STATEMENT_LIMITS } from '@/lib/formats/bank/statement';
import { MAX_CAPACITY_ROWS } from '@/lib/formats/capacity/capacity-tables';
import { FRCE_LIMITS } from '@/lib/formats/control/read-frce';
import { GRID_LIMITS as GRID } from '@/lib/formats/grid/grid-findings';
import { EXCHANGE_LIMITS } from '@/lib/formats/interconnection/tables';
import { LIMITS, MIB } from '@/lib/formats/limits';
import { MAX_SCHEDULE_ROWS } from '@/lib/formats/schedules/read-schedule-table';
import { INVITATION_LIMIT } from '@/lib/market/access/change-colleagues';
import { CODE_LIMITS } from '@/lib/market/access/finish-sign-in';
import { GUESS_LIMIT } from '@/lib/market/access/reauthenticate';
import { RESET_LIMITS } from '@/lib/market/access/request-password-reset';
import { SIGN_IN_LIMITS as SIGN_IN } from '@/lib/market/access/sign-in';
import { APPLY_LIMITS as APPLY } from '@/lib/market/applications/doors';
import { DISPUTE_LIMITS } from '@/lib/market/disputes/limits';
import { REFUSALS_KEPT_AN_HOUR } from '@/lib/market/documents/archive';
import { REQUEST_LIMIT } from '@/lib/platform/access/request-limit';

const SMALL = LIMITS.maxMarketDocumentBytes;
const table = ({ maxFileBytes, maxRows, maxDays }) => [maxFileBytes, maxRows, maxDays];
const rate = (...limits) => [
  ...new Set(limits.map(({ seconds }) => `${seconds} s`)),
  ...limits.map(({ attempts }) => attempts),
];

/** In the manual's order. */
const ROWS = {
  Series: [LIMITS.maxFileBytes, LIMITS.maxRows, LIMITS.maxSeriesDays, LIMITS.maxSystemDays],
  Registers: [LIMITS.maxFileBytes, LIMITS.maxRecords],
  'Set-points': table(SET_POINT_LIMITS),
  FRCE: table(FRCE_LIMITS),
  'Tie lines': table(EXCHANGE_LIMITS),
  'as a table': [SMALL, MAX_SCHEDULE_ROWS, MAX_SERIES],
  'as a document': [SMALL, LIMITS.maxScheduleSeries, LIMITS.maxSchedulePeriods],
  'energy bids': [SMALL, LIMITS.maxSmallRows],
  NTC: [SMALL, MAX_CAPACITY_ROWS],
  'bank statement': [STATEMENT_LIMITS.bytes, STATEMENT_LIMITS.lines],
  'grid model': [GRID.maxFiles, GRID.maxBytes, GRID.maxBuses, GRID.maxBranches, GRID.maxUnits],
  'An attachment': [ATTACHMENT_LIMITS.bytes],
  dispute: [DISPUTE_LIMITS.files, DISPUTE_LIMITS.bytes, DISPUTE_LIMITS.filesInAll],
  JSON: [MAX_JSON_MIB * MIB],
  'A workbook': [LIMITS.maxWorkbookBytes, LIMITS.maxUnpackedBytes, LIMITS.maxWorkbookParts, LIMITS.maxWorkbookCells],
  'small table': [LIMITS.maxSmallUnpackedBytes, LIMITS.maxSmallWorkbookCells],
  XML: [LIMITS.maxXmlBytes, LIMITS.maxXmlDepth, LIMITS.maxXmlElements, LIMITS.maxXmlPeriods],
  'A row': [LIMITS.maxColumns, LIMITS.maxRowLength],
  'A text': [LIMITS.maxCellLength, LIMITS.maxCodeLength],
  "model's file": [GRID.maxLines, GRID.maxLineLength, GRID.maxValues],
  solving: [`${GRID.maxSeconds} s`, GRID.maxHeapMib * MIB],
  Problems: [LIMITS.maxProblems],
  'API requests': [`${REQUEST_LIMIT.seconds} s`, REQUEST_LIMIT.requests],
  'Wrong passwords at': rate(SIGN_IN.pair, SIGN_IN.address, SIGN_IN.account),
  'Wrong codes': rate(...CODE_LIMITS),
  confirming: rate(GUESS_LIMIT),
  'password link': rate(RESET_LIMITS.account, RESET_LIMITS.address),
  Invitations: rate(INVITATION_LIMIT),
  links: rate(APPLY.linksByEmail, APPLY.linksByAddress),
  'signing codes': rate(APPLY.codes, APPLY.guesses),
  attachments: rate(APPLY.files, APPLY.filesByAddress),
  Changes: rate(APPLY.changes),
  'refused schedules': ['3600 s', REFUSALS_KEPT_AN_HOUR.count, REFUSALS_KEPT_AN_HOUR.bytes],
  'Large uploads': [HELD_BODIES.largeFromBytes, HELD_BODIES.maxBytes],
};

const SECONDS = { seconds: 1, minutes: 60, hour: 3600, day: 24 * 3600 };

/** The spans of time first, and then the counts and sizes. */
function figuresIn(text) {
  const span = /\b(\d+|an?) (seconds|minutes|hour|day)\b/g;
  const spans = [...text.matchAll(span)].map(([, count, unit]) => `${(Number(count) || 1) * SECONDS[unit]} s`);
  const counts = [...text.replace(span, '').matchAll(/(\d[\d,]*)( MiB)?/g)];
  return [...spans, ...counts.map(([, count, inMib]) => Number(count.replaceAll(',', '')) * (inMib ? MIB : 1))];
}

it('the manual states the limits that the portal keeps', () => {
  const rows = readFileSync('docs/limits.md', 'utf8')
    .split('\n')
    .map((line) => line.split('|').slice(1))
    .filter(([, limit = '']) => /\d/.test(limit));
  expect(rows.map(([what, limit]) => [what, figuresIn(limit)])).toEqual(
    Object.entries(ROWS).map(([words, figures]) => [expect.stringContaining(words), figures]),
  );
});
