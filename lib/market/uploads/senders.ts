import { z } from 'zod';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { denied } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';

const partyOf = ({ actor }: Context) => (actor.kind === 'user' ? actor.party : null);

/** The uploads that the caller may see and change, as a filter: staff all, a party its own. */
export const visibleUploads = (context: Context): Prisma.UploadWhereInput => ({ partyId: partyOf(context)?.id });

/** IBR 10: besides OST, only a party that is named to read some point sends data, and only readings. */
export async function senderOf(context: Context, kind: string): Promise<string | null> {
  const party = partyOf(context);
  if (!party) return null;
  const reads = kind === 'meter' && (await context.db.meteringPoint.findFirst({ where: { readerId: party.id } }));
  if (!reads) throw denied('forbidden');
  return party.id;
}

/** Refuses whoever may not send this kind of file, before any of it is taken in. */
export const checkUploader = query({
  permission: 'uploads.write',
  input: z.object({ kind: z.string().max(40).default('') }),
  run: async (context, { kind }) => void (await senderOf(context, kind)),
});

/** One sender's mapping, such as its unit, says nothing of another's file with the same headings. */
export const mappingKey = ({ kind, partyId }: { kind: string; partyId: string | null }, signature: string) => ({
  kind,
  signature: partyId ? `${partyId}/${signature}` : signature,
});
