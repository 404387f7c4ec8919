import { describeEntry } from '@/components/audit/describe-entry';
import { reportTable, type ColumnOf } from '@/lib/formats/report/report';
import type { AuditLine, ExportedEntry } from '@/lib/market/oversight/audit-entries';
import type { Language } from '@/lib/platform/i18n/translator';

export const describeLines = <Line extends AuditLine>(lines: readonly Line[], language: Language) =>
  lines.map((line) => ({ ...line, words: describeEntry(line, language) }));

export const entryColumns = ({ t }: Language): ColumnOf<ReturnType<typeof describeLines<AuditLine>>[number]>[] => [
  {
    heading: t('oversight.audit.number'),
    kind: 'count',
    value: (row) => row.sequence,
    href: (row) => `/regulator/audit?entry=${row.sequence}`,
  },
  { heading: t('oversight.audit.when'), kind: 'instant', value: (row) => row.at.toISOString() },
  {
    heading: t('oversight.audit.who'),
    kind: 'text',
    value: (row) => row.actorName ?? t('common.system'),
    note: (row) => row.partyName,
    noteHeading: t('common.party'),
  },
  { heading: t('oversight.audit.action'), kind: 'text', value: (row) => row.words.action },
  {
    heading: t('oversight.audit.subject'),
    kind: 'text',
    value: (row) => row.words.subject,
    note: (row) => row.words.outcome,
    // A correction is published without a reason in words: its reason is the inputs that changed.
    href: ({ action, details: { id, revision } }) =>
      action === 'publishRun' && Number(revision) > 1 ? `/regulator/statements/revisions/${String(id)}` : null,
  },
  { heading: t('oversight.audit.grounds'), kind: 'text', value: (row) => row.words.reason },
];

/** Headed as the manual names them. */
const HASHED: Record<string, (entry: ExportedEntry) => string | null> = {
  previous_hash: (entry) => entry.previousHash,
  at: ({ stored }) => stored.at.toISOString(),
  actor_id: ({ stored }) => stored.actorId,
  actor_name: ({ stored }) => stored.actorName,
  party_id: ({ stored }) => stored.partyId,
  action: ({ stored }) => stored.action,
  subject: ({ stored }) => stored.subject,
  details: ({ stored }) => stored.details,
  hash: ({ stored }) => stored.hash,
};

export function auditTables(entries: ExportedEntry[], language: Language) {
  const about = { name: 'entries', title: language.t('site.nav.audit'), empty: language.t('common.noMatch') };
  const hashed = Object.entries(HASHED).map(([heading, value]) => ({ heading, kind: 'text' as const, value }));
  return { entries: reportTable(about, describeLines(entries, language), [...entryColumns(language), ...hashed]) };
}
