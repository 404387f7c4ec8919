import { z } from 'zod';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { MAX_ENERGY_BIDS, MAX_ENERGY_EUR_MWH, type EnergyBid } from '@/lib/engine/reserves/bids';
import { MANUAL_PRODUCTS, REGULATIONS } from '@/lib/engine/reserves/contract';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { periodStarts } from '@/lib/engine/time/market-time';
import { marketIdOf } from '@/lib/formats/entsoe/parts';
import { readEnergyBids } from '@/lib/formats/reserves/read-energy-bids';
import { homeOperator } from '../borders/borders';
import { optionalWhole } from '../capacity/capacity-fields';
import { tableInput } from '../capacity/read-rows';
import { fileReasons } from '../documents/file-reasons';
import { field, parseFields } from '../use-case/fields';
import { refuseIfAny, type Reason } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { saveBids } from './bid-sheets';
import { ownParty } from './providers';
import { reserveMw, RESERVES_LOCK } from './reserve-fields';

const SUBMIT = { permission: 'reserves.provide', action: 'submitEnergyBids', lock: RESERVES_LOCK } as const;
const MAX_REASONS = 20;

const cells = z.array(z.string().max(40)).max(100);
const point = z.object({ mw: reserveMw, eurMwh: field.decimal(2, `-${MAX_ENERGY_EUR_MWH}`, `${MAX_ENERGY_EUR_MWH}`) });

/** Each bid has a cell for each period of the day. A period with no MW is not bid. */
export const submitEnergyBids = command({
  ...SUBMIT,
  input: z.object({
    day: field.day,
    minutes: z.union([z.literal(15), z.literal(60)]),
    /** The version that the sender saw; 0 for none. */
    basedOn: optionalWhole(0, 999),
    bids: z
      .array(
        z.object({
          name: field.text(60),
          product: z.enum(MANUAL_PRODUCTS),
          direction: z.enum(REGULATIONS),
          mw: cells,
          eurMwh: cells,
        }),
      )
      .max(2 * MAX_ENERGY_BIDS),
  }),
  run(context, { day, minutes, basedOn, bids }) {
    const starts = periodStarts(day, minutes);
    const reasons: Reason[] = [];
    const read = bids.map(({ mw, eurMwh, ...bid }): EnergyBid => {
      if (mw.length !== starts.length || eurMwh.length !== starts.length) {
        refuseIfAny([
          { code: 'reserves.refusal.periodCount', values: { bid: bid.name, count: String(starts.length) } },
        ]);
      }
      const points = starts.flatMap((start, index) => {
        if (mw[index]!.trim() === '0' || (mw[index]! + eurMwh[index]!).trim() === '') return [];
        const parsed = parseFields(point, { mw: mw[index], eurMwh: eurMwh[index] });
        if (!parsed.reasons) {
          return {
            start,
            end: start + minutes * MINUTE_MS,
            mw: parsed.value.mw,
            priceEur: new Decimal(parsed.value.eurMwh).toFixed(2),
          };
        }
        const values = { bid: bid.name, time: { instant: start }, limit: { number: String(MAX_ENERGY_EUR_MWH) } };
        reasons.push({ code: 'reserves.refusal.bidCell', values });
        return [];
      });
      return { ...bid, points: points.filter((each) => each.mw > 0) };
    });
    refuseIfAny(reasons.slice(0, MAX_REASONS));
    return saveBids(
      context,
      day,
      read.filter(({ points }) => points.length > 0),
      { basedOn },
    );
  },
});

/** A table or a ReserveBid document with all of the caller's bids for one day. */
export const submitEnergyBidFile = command({
  ...SUBMIT,
  input: tableInput.extend({ day: field.day }),
  async run(context, { day, name, bytes, dryRun, ...options }) {
    const { db } = context;
    const mapping = Object.fromEntries(Object.entries(options).filter(([, value]) => value));
    const { bids, heading, faults, ...outcome } = await readEnergyBids({ name, bytes }, mapping);
    refuseIfAny([
      ...fileReasons(outcome),
      ...faults.map(({ code, ...fault }): Reason => ({ ...fault, code: `reserves.refusal.${code}` })),
    ]);
    if (!heading && outcome.rowCount === 0) refuseIfAny([{ code: 'capacity.refusal.noRows' }]);
    if (heading) {
      const party = await db.party.findUniqueOrThrow({ where: { id: ownParty(context).id } });
      const home = await homeOperator(db);
      const wrong = (element: string, given: string, expected = ''): Reason[] =>
        given === expected
          ? []
          : [{ code: 'reserves.refusal.heading', values: { element, given: given.slice(0, 40), expected } }];
      refuseIfAny([
        ...wrong('sender_MarketParticipant.mRID', heading.sender, marketIdOf(party)),
        ...wrong('subject_MarketParticipant.mRID', heading.subject || marketIdOf(party), marketIdOf(party)),
        ...wrong('receiver_MarketParticipant.mRID', heading.receiver, home?.eic),
        ...wrong('domain.mRID', heading.domain, home?.areaEic),
      ]);
      if (heading.day !== day) refuseIfAny([{ code: 'reserves.refusal.documentDay', values: { day: { day } } }]);
    }
    return saveBids(context, day, bids, { fileName: name, dryRun });
  },
});
