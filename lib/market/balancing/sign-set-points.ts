import { z } from 'zod';
import { missingIn } from '@/lib/engine/balancing/set-points';
import { res } from '@/lib/engine/rules/articles';
import { field, optional } from '../use-case/fields';
import { conflict, Refusal } from '../use-case/refusal';
import { command, MARKET_DATA } from '../use-case/use-case';
import { daysInForce, loadAgreement, settlingQuarters } from './agreed-record';
import { contractMonth, tellOtherSide } from './deliver-set-points';
import { RECORD_SIDES } from './sample-store';
import { findAutomaticContract, sideOfActor } from './visibility';

export const versionField = z.coerce.number().int().min(0).max(1_000_000);

/** RES Annex 1: each operator signs for the record that settles. It names the versions that it compared. */
export const signSetPoints = command({
  action: 'signSetPoints',
  permission: 'setPoints.write',
  input: z.object({
    ...contractMonth,
    basis: z.enum(RECORD_SIDES),
    homeVersion: versionField,
    neighbourVersion: versionField,
    note: optional(field.text(500)),
  }),
  lock: MARKET_DATA,
  async run(context, { contract: reference, month, ...signature }) {
    const { db, now, actor, actorName } = context;
    const contract = await findAutomaticContract(context, reference);
    const agreement = await loadAgreement(db, contract, month);
    const { contractId, versions, signatures } = agreement;
    const { basis, homeVersion, neighbourVersion } = signature;
    if (!agreement.twoSided) throw conflict('balancing.refusal.oneRecord');
    if (versions.home === 0 || versions.neighbour === 0) throw conflict('balancing.refusal.recordLacking');
    if (versions.home !== homeVersion || versions.neighbour !== neighbourVersion)
      throw conflict('balancing.refusal.recordChanged');

    const days = daysInForce(contract, month);
    const quarters = await settlingQuarters(context, { ...agreement, basis }, days);
    const open = days.filter((day) => !quarters[day] || missingIn(quarters[day]) > 0);
    if (open.length > 0) {
      const values = { contract: reference, days: { days: open } };
      throw new Refusal('conflict', [{ code: 'balancing.gap.samples', values, article: res('A1') }]);
    }
    const side = sideOfActor(actor);
    const agreed = signatures.some((each) => each.side !== side && each.basis === basis);
    if (signatures.some((each) => each.side === side && each.basis === basis))
      return { result: { agreed }, audit: null };
    if (!agreement.unsigned) throw conflict('balancing.refusal.agreed');

    await db.setPointSignature.create({
      data: { contractId, month, side, ...signature, signedAt: now, signedByName: actorName },
    });
    await tellOtherSide(context, contract, month, 'signed');
    return { result: { agreed }, audit: { subject: `${reference} ${month}`, details: { side, ...signature } } };
  },
});
