import { z } from 'zod';
import { overlapping, toDay, toOptionalDay } from '@/lib/platform/database/columns';
import { field } from '../use-case/fields';
import { listInput } from '../use-case/paging';
import { query } from '../use-case/use-case';

export const registerInput = z.object({
  day: field.day.optional().meta({ description: 'The register on this day. The default is today.' }),
  role: z.enum(['brp', 'bsp']).optional().meta({ description: 'Every provider (`bsp`) is also a `brp`.' }),
  q: listInput('name').shape.q.meta({ description: 'Part of a name, code, EIC or NIPT, or of the group’s name.' }),
});

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** IBR 4–6: who is registered on a day, and in which group. It holds no contact, bank detail or metering point. */
export const getPublicRegister = query({
  permission: 'public',
  input: registerInput,
  async run({ db, today }, { day = today, role, q }) {
    const rows = await db.party.findMany({
      where: overlapping(day, day),
      select: {
        ...{ code: true, name: true, kind: true, eic: true, nipt: true, validFrom: true, validTo: true },
        ...{ provider: true, providerFrom: true },
        memberships: {
          where: overlapping(day, day),
          select: { leader: true, validFrom: true, group: { select: { code: true, name: true } } },
        },
      },
      orderBy: [{ name: 'asc' }, { code: 'asc' }],
    });
    const all = rows.map(({ provider, providerFrom, validFrom, validTo, memberships: [member], ...party }) => {
      const providesFrom = provider ? toDay(providerFrom ?? validFrom) : null;
      return {
        ...party,
        registeredOn: toDay(validFrom),
        endsOn: toOptionalDay(validTo),
        providerFrom: providesFrom && providesFrom <= day ? providesFrom : null,
        group: member ? { ...member.group, leader: member.leader, since: toDay(member.validFrom) } : null,
      };
    });
    const parties = all.filter(
      ({ name, code, eic, nipt, group, providerFrom }) =>
        (role !== 'bsp' || providerFrom) && folded([name, code, eic, nipt, group?.name].join('\n')).includes(folded(q)),
    );
    const groups = [...new Map(parties.flatMap(({ group }) => (group ? [[group.code, group.name]] : [])))].map(
      ([code, name]) => ({ code, name, members: all.filter(({ group }) => group?.code === code) }),
    );
    return { day, parties, groups };
  },
});
