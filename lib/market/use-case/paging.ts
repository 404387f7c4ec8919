import { z } from 'zod';

export const PAGE_SIZE = 50;

/** A list's state, as it stands in the address. What makes no sense there falls back to the default. */
export const listInput = <const Sort extends string>(...sorts: [Sort, ...Sort[]]) =>
  z.object({
    q: z
      .string()
      .trim()
      .max(100)
      .regex(/^\P{Cc}*$/u)
      .default('')
      .catch(''),
    sort: z.enum(sorts).default(sorts[0]).catch(sorts[0]),
    dir: z.enum(['asc', 'desc']).optional().catch(undefined),
    page: z.coerce.number().int().min(1).max(100_000).default(1).catch(1),
  });

export interface Page<Item> {
  items: Item[];
  page: number;
  pageSize: number;
  total: number;
}

export const pageWindow = (page: number) => ({ skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE });

export const pageOf = <Item>(items: Item[], page: number, total: number): Page<Item> => ({
  items,
  page,
  pageSize: PAGE_SIZE,
  total,
});

/** For a list that is whole in memory anyway. */
export const slicePage = <Item>(all: Item[], page: number): Page<Item> =>
  pageOf(all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), page, all.length);

/** A Prisma filter for what was typed in a search box, with `%` and `_` as themselves. */
export const containing = (text: string) => ({
  contains: text.replace(/[\\%_]/g, '\\$&'),
  mode: 'insensitive' as const,
});

/** The page that an address asks for, of a list that has no other state. */
export const pageNumberOf = (query: object): number => listInput('none').parse(query).page;
