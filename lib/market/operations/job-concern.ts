import type { Day, Month } from '@/lib/engine/time/days';
import { fromJson } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Job } from '@/lib/platform/database/generated/client';
import type { JobKind } from '../jobs/enqueue';

/** What a job is about, as staff know it, and their page for it. */
export interface Concern {
  name?: string;
  day?: Day;
  month?: Month;
  href?: string;
}

export async function concernOf(db: Db, { kind, input }: Pick<Job, 'kind' | 'input'>): Promise<Concern> {
  const { id, party, day, month } = fromJson<{ id?: string; party?: string; day?: Day; month?: Month }>(input);
  const where = { id };
  switch (id && (kind as JobKind)) {
    case 'openAuction':
    case 'closeAuction':
    case 'clearAuction':
    case 'announceAuctionResult': {
      const auction = await db.auction.findUnique({ where, select: { code: true } });
      return auction ? { name: auction.code, href: `/operator/auctions/${id}` } : {};
    }
    case 'previewUpload':
    case 'saveUpload': {
      const upload = await db.upload.findUnique({ where, select: { file: true } });
      return upload ? { name: upload.file?.name, href: `/operator/uploads/${id}` } : {};
    }
    case 'calculateRun':
    case 'storeDigest': {
      const run = await db.run.findUnique({ where, select: { month: true } });
      return run ? { month: run.month, href: `/operator/months/${run.month}` } : {};
    }
    case 'chaseOrder':
    case 'watchDelivery':
      return { href: `/operator/dispatch/${id}` };
    case 'warnOfIncident':
      return { href: `/operator/incidents/${id}` };
    default:
      return { name: party, day, month };
  }
}
