import { z } from 'zod';
import type { Day } from '@/lib/engine/time/days';
import { sha256 } from '@/lib/platform/access/secrets';
import { toDate } from '@/lib/platform/database/columns';
import { field } from '../use-case/fields';
import { command, type Context } from '../use-case/use-case';
import { archiveDocument } from './archive';
import { anomalyDocumentOf, confirmationDocumentOf, type WrittenDocument } from './day-documents';
import { borderSide, loadDayState, partySide, type Side } from './sides';

type Kind = 'anomaly' | 'confirmation';

function documentOf(kind: Kind, side: Side): WrittenDocument | null {
  if (kind === 'confirmation') return confirmationDocumentOf(side);
  const report = anomalyDocumentOf(side);
  return report?.isEmpty ? null : report;
}

/** Asked by owner, since the archive's indexes start with it and the archive holds every year. */
async function archivedHashes({ db }: Context, day: Day, kind: Kind, sides: Side[]): Promise<Set<string>> {
  const ids = (of: 'partyId' | 'operatorId') => ({ [of]: { in: sides.flatMap(({ owner }) => owner[of] ?? []) } });
  const issued = await db.marketDocument.findMany({
    where: { day: toDate(day), kind, OR: [ids('partyId'), ids('operatorId')] },
    select: { sha256: true },
  });
  return new Set(issued.map((each) => each.sha256));
}

/** A job. It archives the anomaly and confirmation documents that a day's changes have made due. */
export const issueDayDocuments = command({
  action: 'issueDayDocuments',
  permission: 'system',
  lock: 'documents/issue',
  input: z.object({ day: field.day }),
  async run(context, { day }) {
    const { rows } = await context.sql.query<{ kind: Kind; parties: string[]; borders: string[] }>(
      'DELETE FROM "DocumentDue" WHERE "day" = $1 RETURNING "kind", "parties", "borders"',
      [day],
    );
    if (rows.length === 0) return { result: 0, audit: null };
    const state = await loadDayState(context, day);
    let count = 0;
    for (const kind of ['anomaly', 'confirmation'] as const) {
      const due = rows.filter((row) => row.kind === kind);
      const borders = state.borders.filter(({ code }) => due.some((row) => row.borders.includes(code)));
      const sides = [
        ...[...new Set(due.flatMap(({ parties }) => parties))].map((code) => partySide(state, code)),
        ...borders.map((border) => borderSide(state, border)),
      ];
      const known = await archivedHashes(context, day, kind, sides);
      for (const side of sides) {
        const document = documentOf(kind, side);
        if (!document || known.has(sha256(document.bytes))) continue;
        await archiveDocument(context, {
          ...side.owner,
          ...document,
          direction: 'sent',
          kind,
          day,
          at: new Date(document.createdAt),
        });
        count++;
      }
    }
    return { result: count, audit: count > 0 ? { subject: day, details: { documents: count } } : null };
  },
});
