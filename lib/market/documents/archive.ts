import { randomUUID } from 'node:crypto';
import { HOUR_MS, type Day } from '@/lib/engine/time/days';
import { MAX_ID_LENGTH } from '@/lib/formats/entsoe/codes';
import { clipped } from '@/lib/formats/entsoe/parts';
import { MIB } from '@/lib/formats/limits';
import { sha256 } from '@/lib/platform/access/secrets';
import { toJson, toOptionalDate } from '@/lib/platform/database/columns';
import type { DocumentDirection, DocumentKind } from '@/lib/platform/database/generated/enums';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

/** The version of a schedule that a document became. */
export interface DocumentReceipt {
  id: string;
  number: number;
  hash: string;
}

export interface ArchiveEntry {
  id?: string;
  direction: DocumentDirection;
  kind: DocumentKind;
  partyId?: string | null;
  operatorId?: string | null;
  /** The file's name, with its extension. */
  name: string;
  bytes: Uint8Array;
  day?: Day | null;
  /** The document's own identification and revision. */
  reference?: string | null;
  revision?: number | null;
  /** Why a document received was refused. With none, it was accepted. */
  reasons?: readonly Reason[];
  /** Of an acknowledgement: the archived document that it answers. */
  answersId?: string;
  /** Until `openSeal` has been called with each of these keys, staff and the regulator do not know that it exists. */
  seals?: readonly string[];
  receipt?: DocumentReceipt | null;
  /** Where that was not now, or not by the caller. */
  at?: Date;
  byName?: string | null;
}

type Archivist = Pick<Context, 'db' | 'actor' | 'now'>;

const storable = (text: string, most: number): string => clipped(text.replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd'), most);
/** PostgreSQL's JSON has no NUL and no half of a surrogate pair, and a reason may quote anything that a file held. */
const storableJson = (value: object): object =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'string' ? storable(each, 2_000) : each)));

/** Keeps a document for good, in the caller's transaction. A refusal that is thrown afterwards undoes this too. */
export async function archiveDocument({ db, actor, now }: Archivist, entry: ArchiveEntry) {
  const { id = randomUUID(), direction, kind, partyId, operatorId, bytes, reasons = [], seals = [] } = entry;
  const user = actor.kind === 'user' ? actor : null;
  const received = direction === 'received';
  const hash = sha256(bytes);
  await db.marketDocument.createMany({
    data: {
      ...{ id, direction, kind, partyId, operatorId, at: entry.at ?? now },
      delegateId: (received || entry.answersId) && user?.party?.id !== partyId ? user?.party?.id : null,
      byName: entry.byName ?? (received ? user?.name : null),
      byApi: !!user?.scopes,
      day: toOptionalDate(entry.day ?? null),
      reference: entry.reference ? storable(entry.reference, MAX_ID_LENGTH) : null,
      revision: entry.revision,
      name: storable(entry.name, 255),
      ...{ size: bytes.length, sha256: hash, bytes: bytes as Uint8Array<ArrayBuffer> },
      accepted: received ? reasons.length === 0 : null,
      reasons: reasons.length > 0 ? toJson(storableJson(reasons)) : undefined,
      receipt: entry.receipt ? toJson(entry.receipt) : undefined,
      answersId: entry.answersId,
    },
  });
  if (seals.length > 0)
    await db.documentSeal.createMany({ data: [...new Set(seals)].map((key) => ({ documentId: id, key })) });
  return { id, sha256: hash };
}

/** The archive never shrinks, so a client that is stuck in a loop must not be able to fill it. */
export const REFUSALS_KEPT_AN_HOUR = { count: 300, bytes: 64 * MIB };

export async function hasRoomForRefusal({ db, now }: Archivist, owner: Pick<ArchiveEntry, 'partyId' | 'operatorId'>) {
  const { _count, _sum } = await db.marketDocument.aggregate({
    where: { ...owner, accepted: false, at: { gt: new Date(now.getTime() - HOUR_MS) } },
    _count: true,
    _sum: { size: true },
  });
  return _count < REFUSALS_KEPT_AN_HOUR.count && (_sum.size ?? 0) < REFUSALS_KEPT_AN_HOUR.bytes;
}

/** Call it once the gate that the key stands for has closed. It is safe to repeat. */
export async function openSeal({ db }: Pick<Context, 'db'>, key: string): Promise<void> {
  await db.documentSeal.deleteMany({ where: { key } });
}
