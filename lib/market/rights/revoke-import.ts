import { z } from 'zod';
import { negated, positionsOf } from '@/lib/engine/capacity/positions';
import { hullOf } from '@/lib/engine/capacity/spans';
import { mwhOf } from '@/lib/engine/capacity/worth';
import { groupBy } from '@/lib/formats/group-by';
import { loadBorders, nameDirections } from '../borders/borders';
import { directionFields, referenceField } from '../capacity/capacity-fields';
import { CAPACITY_LOCK } from '../capacity/lock';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { listInput, slicePage } from '../use-case/paging';
import { conflict, found } from '../use-case/refusal';
import { command, query } from '../use-case/use-case';
import { appendEntries, loadEntries } from './ledger';
import { trimNominations } from './trim-nominations';

/** Takes back an auction's imported rights, as long as nothing has been done with them but to nominate. */
export const revokeImport = command({
  permission: 'capacity.write',
  action: 'revokeImport',
  lock: CAPACITY_LOCK,
  input: z.object({ ...directionFields, reference: referenceField, reason: field.text(500) }),
  async run(context, { border, flow, reference, reason }) {
    const { db } = context;
    const borderId = found((await loadBorders(db)).find(({ code }) => code === border)).id;
    const entries = await loadEntries(db, { borderId, flow, reference, imported: true });
    if (entries.some(({ move }) => move !== 'granted' && move !== 'revoked'))
      throw conflict('rights.refusal.importInUse');
    const rights = positionsOf(entries, hullOf(entries));
    found(rights[0]);
    await appendEntries(
      context,
      negated(rights).map((part) => ({ ...part, move: 'revoked' })),
    );
    await trimNominations(context, { ...hullOf(rights), borderId, flow }, reason);
    await notify(
      context,
      { partyIds: rights.map(({ partyId }) => partyId), who: 'rights.trade' },
      { topic: 'capacity', title: 'rights.notice.revoked', values: { reference, reason }, href: '/portal/rights' },
    );
    return { result: undefined, audit: { subject: reference, details: { border, flow, mwh: mwhOf(rights), reason } } };
  },
});

/** The imported auctions that have hours still to come, the latest import first. */
export const listImports = query({
  permission: 'market.read',
  input: listInput('none'),
  async run({ db, now }, { page }) {
    const current = await db.capacityRight.groupBy({ by: ['reference'], where: { imported: true, end: { gt: now } } });
    const entries = await loadEntries(db, {
      imported: true,
      reference: { in: current.map(({ reference }) => reference) },
    });
    const imports = [
      ...groupBy(entries, ({ borderId, flow, reference }) => `${borderId} ${flow} ${reference}`),
    ].flatMap(([id, own]) => {
      const given = own.filter(({ move }) => move === 'granted' || move === 'revoked');
      const rights = positionsOf(given, hullOf(given));
      if (!rights[0]) return [];
      const { borderId, flow, reference, horizon } = rights[0];
      return {
        ...{ id, borderId, flow, reference, horizon, ...hullOf(rights), mwh: mwhOf(rights) },
        holders: new Set(rights.map(({ partyId }) => partyId)).size,
        ...{ importedAt: given.at(-1)!.createdAt, revocable: given.length === own.length },
      };
    });
    return slicePage(imports.reverse().map(nameDirections(await loadBorders(db))), page);
  },
});
