import type { z } from 'zod';
import { publicRoute } from '@/app/_lib/respond';
import { hrefOf } from '@/components/ui/address';
import { utcText } from '@/lib/engine/time/market-time';
import { listAnnouncements } from '@/lib/market/publication/read-announcements';
import { readQuery } from '../../schemas';
import { announcementsQuery, type announcementList } from '../schemas';
import { validated } from '../validators';

export const GET = publicRoute(async ({ request, caller, query }) => {
  const { items, page, pageSize, total } = await listAnnouncements(caller, readQuery(announcementsQuery, query));
  const next = hrefOf({ path: '/api/v1/public/announcements', query }, { page: String(page + 1) });
  const content: z.output<typeof announcementList> = {
    items: items.map(({ id, topic, versions, publishedAt, withdrawnAt, ...words }) => ({
      ...{ id, topic, title: { sq: words.titleSq, en: words.titleEn }, body: { sq: words.bodySq, en: words.bodyEn } },
      version: String(versions.length),
      published_at: utcText(+publishedAt!),
      corrected_at: versions.length > 1 ? utcText(+versions[0]!.publishedAt) : null,
      withdrawn_at: withdrawnAt && utcText(+withdrawnAt),
    })),
    next: page * pageSize < total ? next : null,
  };
  return validated(request, { content });
});
