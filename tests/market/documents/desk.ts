import { beforeAll } from 'vitest';
import { eicCheckCharacter } from '@/lib/engine/quantities/identifiers';
import { addDays } from '@/lib/engine/time/days';
import { instantsAt } from '@/lib/engine/time/market-time';
import { childrenNamed, parseXml, valueNamed } from '@/lib/formats/xml/parse-xml';
import { receiveScheduleFile } from '@/lib/market/documents/receive-schedule';
import { bytesOf, period, scheduleXml, spanOf, timeSeries } from '../../formats/entsoe/samples';
import { setUpBorders } from '../../support/borders';
import { useTestMarket } from '../../support/market';
import { save } from '../../support/small-market';

export const EIC_OF_A = `99XTEST-PARTY-A${eicCheckCharacter('99XTEST-PARTY-A')}`;

/** A has an EIC and the rest go by their codes. L leads M, B has delegated to A, and X is an exchange. */
export function useDesk() {
  const market = useTestMarket('2026-01-10T09:00:00Z');
  const callers: Record<string, Awaited<ReturnType<typeof market.as>>> = {};
  beforeAll(async () => {
    const rows = ['A', 'B', 'C', 'L', 'M', 'X'].map(
      (code) =>
        `${code},Made-up ${code},${code === 'X' ? 'exchange' : 'trader'},${code === 'A' ? EIC_OF_A : ''},2026-01-01`,
    );
    await save(market.admin, 'parties', ['code,name,kind,eic,valid_from', ...rows].join('\n'));
    await save(market.admin, 'memberships', 'group,party,leader,valid_from\nG,L,yes,2026-01-11\nG,M,no,2026-01-11');
    await setUpBorders(market);
    for (const code of ['A', 'B', 'C', 'L', 'M', 'X']) callers[code] = await market.as('participant_trader', code);
    for (const code of ['ME', 'GR']) callers[code] = await market.as('neighbour', code);
    const [grantorId, granteeId] = [callers.B.actor.party.id, callers.A.actor.party.id];
    const dates = { validFrom: new Date('2026-01-01'), validTo: new Date('2026-12-31') };
    await market.db.delegation.create({ data: { grantorId, granteeId, mandate: 'nominate', ...dates } });
  });
  return {
    market,
    callers,
    /** Sets the clock to this hour of the day before. */
    onEveOf: (day, hour = 11) => market.setClock(instantsAt(addDays(day, -1), hour * 60)[0]),
    send: (code, xml, more = {}) => receiveScheduleFile(callers[code], { bytes: bytesOf(xml), ...more }),
  };
}

/** A series that holds one value all day. */
export const flat = (day, mw, facts) => timeSeries(period(spanOf(day), 'PT60M', { 1: mw }), facts);

/** The seller generates what it sells. */
export const selling = (day, seller, buyer, mw, heading = {}) =>
  scheduleXml(
    spanOf(day),
    [
      flat(day, mw, { id: 'G', type: 'A01', inParty: seller }),
      flat(day, mw, { id: 'T', outParty: seller, inParty: buyer }),
    ],
    { sender: seller, ...heading },
  );

export const buying = (day, buyer, seller, mw, heading = {}) =>
  scheduleXml(
    spanOf(day),
    [
      flat(day, mw, { id: 'C', type: 'A04', outParty: buyer }),
      flat(day, mw, { id: 'T', outParty: seller, inParty: buyer }),
    ],
    { sender: buyer, ...heading },
  );

export const reasonCodes = (element) => childrenNamed(element, 'Reason').map((reason) => valueNamed(reason, 'code'));

/** Those at the top of an acknowledgement, in one text. */
export const codesOf = ({ acknowledgement }) => reasonCodes(parseXml(acknowledgement)).join(' ');
