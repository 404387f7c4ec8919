import { spanOfDays } from '@/lib/engine/capacity/spans';
import { HORIZONS, NTC_BASES } from '@/lib/engine/capacity/terms';
import { bordersOn } from '@/lib/market/borders/borders';
import { addBorder, addHomeOperator } from '@/lib/market/borders/change-borders';
import { enterNtc, recordNtcAnswer } from '@/lib/market/capacity/change-ntc';
import { grantRights } from '@/lib/market/rights/ledger';

export const OPERATORS = {
  AL: { name: 'OST', eic: '10XAL-KESH-----J', areaEic: '10YAL-KESH-----5' },
  ME: { name: 'CGES', eic: '10XCS-CG-TSO---5', areaEic: '10YCS-CG-TSO---S' },
  GR: { name: 'IPTO', eic: '10XGR-HTSO-----B', areaEic: '10YGR-HTSO-----Y' },
  XK: { name: 'KOSTT', eic: '10XRKS-KOSTT-007', areaEic: '10Y1001C--00100H' },
  MK: { name: 'MEPSO', eic: '10XMK-MEPSO----M', areaEic: '10YMK-MEPSO----8' },
  RS: { name: 'EMS', eic: '10XCS-SERBIATSO8', areaEic: '10YCS-SERBIATSOV' },
  BG: { name: 'ESO', eic: '10XBG-ESO------A', areaEic: '10YCA-BULGARIA-R' },
};

/** Albania's borders, each with all five horizons, unless told otherwise. Gives their ids by code. */
export async function setUpBorders(
  { admin },
  { home = 'AL', neighbours = ['ME', 'GR', 'XK'], validFrom = '2020-01-01', terms = {} } = {},
) {
  await addHomeOperator(admin, { code: home, ...OPERATORS[home] });
  const ids = {};
  for (const code of neighbours) {
    const usual = { horizons: [...HORIZONS], tieLines: 2, yearlyPercent: '50', coupled: code === 'XK' };
    ids[code] = (await addBorder(admin, { code, ...OPERATORS[code], validFrom, ...usual, ...terms[code] })).id;
  }
  return ids;
}

/** The same yearly and monthly NTC, agreed by the neighbour. `flow` can be `both`. */
export async function agreeNtc({ admin }, { border, flow, first, last = first, mw, bases = NTC_BASES }) {
  for (const basis of bases) {
    const { ids } = await enterNtc(admin, { border, flow, basis, firstDay: first, lastDay: last, ntcMw: mw });
    await recordNtcAnswer(admin, { ids, note: 'Agreed by letter' });
  }
}

/** Rights for whole days, with no auction and no check against the NTC. */
export async function giveRights({ db, sql, portal }, { party, border, first, last = first, ...right }) {
  const { id: partyId } = await db.party.findUniqueOrThrow({ where: { code: party } });
  const { id: borderId } = (await bordersOn(db, first)).find(({ code }) => code === border);
  const { horizon = 'monthly', priceEur = '0', reference = `${border}-${horizon}-${first}` } = right;
  await grantRights({ db, sql, now: await portal.clock.now() }, [
    { partyId, borderId, horizon, priceEur, reference, ...spanOfDays(first, last), ...right },
  ]);
}
