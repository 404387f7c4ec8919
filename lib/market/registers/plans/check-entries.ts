import { randomUUID } from 'node:crypto';
import type { MessageKey } from '@/lib/platform/i18n/translator';
import type { Reason } from '../../use-case/refusal';
import type { Entry } from './plan';

export const disagreement = (row: number | undefined, field: string, first: Entry): Reason => ({
  code: 'registers.refusal.disagree',
  row,
  field,
  values: { row: String(row), otherRow: String(first.row) },
});

/** The first entry of each key. A repeat counts once if it agrees, and is a fault if it does not. */
export function distinct<Each extends Entry>(entries: Each[], keyOf: (entry: Each) => unknown[], reasons: Reason[]) {
  const firsts = new Map<string, Each>();
  for (const entry of entries) {
    const key = JSON.stringify(keyOf(entry));
    const first = firsts.get(key);
    if (!first) firsts.set(key, entry);
    else {
      const fields = (Object.keys(entry) as (keyof Each & string)[]).filter((name) => entry[name] !== first[name]);
      for (const field of fields) if (field !== 'row') reasons.push(disagreement(entry.row, field, first));
    }
  }
  return [...firsts.values()];
}

/** Codes are exact, and no two may differ only by case: a reader would take one for the other. */
export function codeBook<Item extends { code: string }>(items: Item[], reasons: Reason[]) {
  const exact = new Map(items.map((item) => [item.code, item]));
  const spellings = new Map(items.map(({ code }) => [code.toLowerCase(), code]));

  function misspelt(code: string, { row }: Entry, field: string): boolean {
    const existing = spellings.get(code.toLowerCase());
    if (exact.has(code) || existing === undefined || existing === code) return false;
    reasons.push({ code: 'registers.refusal.caseOnly', row, field, values: { code, existing } });
    return true;
  }

  return {
    /** What an entry refers to, which must exist. */
    find(code: string, entry: Entry, field: string, unknown: MessageKey): Item | undefined {
      if (!exact.has(code) && !misspelt(code, entry, field)) {
        reasons.push({ code: unknown, row: entry.row, field, values: { code } });
      }
      return exact.get(code);
    },
    /** What an entry describes, which may be new. */
    claim(code: string, entry: Entry, field: string): Item | undefined {
      if (!misspelt(code, entry, field)) spellings.set(code.toLowerCase(), code);
      return exact.get(code);
    },
  };
}

interface Named {
  id: string;
  code: string;
  name: string;
}

/** The groups, profiles or points that entries describe, by code. An empty name leaves the name as it is. */
export function describeNamed<Stored extends Named>(
  stored: Stored[],
  mentions: (Entry & { code: string; name?: string | null })[],
  fields: { code: string; name: string },
  reasons: Reason[],
) {
  const book = codeBook(stored, reasons);
  const described = new Map<string, { before: Stored | null; after: Named; namedIn?: Entry }>();
  for (const mention of mentions) {
    const { code, name, row } = mention;
    if (!described.has(code)) {
      const before = book.claim(code, mention, fields.code) ?? null;
      described.set(code, { before, after: { id: before?.id ?? randomUUID(), code, name: before?.name ?? code } });
    }
    const item = described.get(code)!;
    if (!name) continue;
    if (!item.namedIn) [item.after.name, item.namedIn] = [name, mention];
    else if (item.after.name !== name) reasons.push(disagreement(row, fields.name, item.namedIn));
  }
  return described;
}
