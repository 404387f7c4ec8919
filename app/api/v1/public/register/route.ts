import type { z } from 'zod';
import { download, publicRoute } from '@/app/_lib/respond';
import { writeLines } from '@/lib/formats/publication/write-series';
import { getPublicRegister } from '@/lib/market/publication/get-register';
import { readQuery } from '../../schemas';
import { registerItem, registerQuery } from '../schemas';
import { validated } from '../validators';

export const GET = publicRoute(async ({ request, caller, query }) => {
  const { format, ...wanted } = readQuery(registerQuery, query);
  const { day, parties } = await getPublicRegister(caller, wanted);
  const items = parties.map(({ code, name, kind, eic, nipt, group, ...dates }): z.output<typeof registerItem> => ({
    ...{ code, name, kind, eic, nipt },
    ...{ registered_on: dates.registeredOn, ends_on: dates.endsOn, bsp_on: dates.providerFrom },
    group: group?.code ?? null,
    group_name: group?.name ?? null,
    group_role: group && (group.leader ? 'leader' : 'member'),
  }));
  if (format === 'json') return validated(request, { content: { items, next: null } });
  return validated(request, { content: [format, day, items] }, async () => {
    const bytes = await writeLines(format, 'register', Object.keys(registerItem.shape), items);
    return download({ name: `register-${day}.${format}`, format, bytes });
  });
});
