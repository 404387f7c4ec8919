import { imbalanceLines, sidesOf } from '@/lib/engine/imbalance/lines';
import { serviceLines } from '@/lib/engine/imbalance/services';
import { settleAccounts } from '@/lib/engine/imbalance/settle-accounts';
import { accountOn } from '@/lib/engine/month/form-accounts';
import { openMonth } from '@/lib/engine/month/open-month';
import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import { MISSING } from '@/lib/engine/series/series';
import { daysOf } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';

export const NAMES = {
  LUMI: 'Lumi i Kaltër Hidro sh.a.',
  DIELL: 'Diell & Erë e Çermenikës, Shoqëri për Prodhimin dhe Tregtimin e Energjisë së Rinovueshme sh.p.k.',
  QYTET: '=1+1 Qyteti <Furnizim> sh.p.k.',
  TJETER: 'Tjetër Tregti sh.p.k.',
};

const MONTH = '2026-10';
const always = { validFrom: null, validTo: null };

/** The rules change on the 16th, and three parameters are not the enacted ones, one of them for a week only. */
const CHANGES = [
  { name: 'rules', value: 'interim', validFrom: '2026-10-01', validTo: '2026-10-15' },
  { name: 'shortage_short_factor', value: '1.75', ...always },
  { name: 'ace_dead_band_mw', value: '5', ...always },
  { name: 'knx2', value: '0.35', validFrom: '2026-10-20', validTo: '2026-10-26' },
];

/** LUMI leads a group that QYTET joins on the 11th. TJETER is outside it. */
function registerOf(minutes) {
  return {
    month: MONTH,
    days: daysOf(MONTH),
    parameters: [...DEFAULT_PARAMETERS, ...CHANGES, { name: 'period_minutes', value: String(minutes), ...always }],
    parties: Object.keys(NAMES).map((code) => ({ code, provider: code === 'LUMI', ...always })),
    memberships: [
      { group: 'G', party: 'LUMI', leader: true, ...always },
      { group: 'G', party: 'DIELL', leader: false, ...always },
      { group: 'G', party: 'QYTET', leader: false, validFrom: '2026-10-11', validTo: null },
    ],
    points: Object.keys(NAMES).map((party) => ({
      point: party,
      party,
      direction: party === 'QYTET' ? 'consumption' : 'generation',
      profile: 'FLAT',
      profileMw: '100',
      ...always,
    })),
    profiles: [{ code: 'FLAT', factors: [{ month: null, dayType: null, hours: Array(24).fill('1') }] }],
    holidays: [],
  };
}

/** HUPX lacks the 3rd, and DIELL's meter the first two periods of the 7th. */
function assemble(register, minutes) {
  let seed = 7;
  const between = (low, high) => low + ((seed = (seed * 48_271) % 2_147_483_647) % (high - low + 1));
  const book = openMonth(register);
  for (const day of register.days) {
    const periods = periodCount(day, minutes);
    const draw = (next) => BigInt64Array.from({ length: periods }, (_, index) => BigInt(next(index)));
    const level = (low, high) => {
      const values = draw(() => between(low, high));
      return BigInt64Array.from({ length: periodCount(day, 15) }, (_, at) => values[Math.floor((at * 15) / minutes)]);
    };
    const add = (kind, subject, length, ...channels) => book.add(kind, subject, { day, minutes: length, channels });
    add('prices', day.endsWith('-03') ? 'SEEPEX' : 'HUPX', 15, level(-1_000, 25_000));
    add('ace', '', 15, level(-40_000_000, 40_000_000));
    add('system', '', 15, level(-1, 2), level(-1_000, 30_000), level(4_000, 20_000));
    const [zeros, energy] = [draw(() => 0), () => draw(() => between(90_000, 110_000) * 1_000)];
    for (const party of Object.keys(NAMES)) {
      const metered = energy();
      if (party === 'DIELL' && day.endsWith('-07')) metered.fill(MISSING, 0, 2);
      const none = metered.map((value) => (value === MISSING ? MISSING : 0n));
      add('meter', party, minutes, ...(party === 'QYTET' ? [none, metered] : [metered, none]));
      add('positions', party, minutes, ...(party === 'QYTET' ? [energy(), zeros] : [zeros, energy()]));
    }
    const order = (at) => draw((index) => (index === at ? between(1_000, 9_000) * 1_000 : 0));
    add('orders', 'LUMI', minutes, order(8), order(14));
  }
  return book.close();
}

/** A made-up October, with its 25-hour day, settled by the engine: an account's statement, or one member's share. */
export function makeStatement({ account = 'LUMI', share = null, minutes = 60, ...overrides } = {}) {
  const register = registerOf(minutes);
  const { periods, accounts } = assemble(register, minutes);
  const settled = settleAccounts(periods, accounts).find((each) => each.account === account);
  const all = settled.members.map(({ party, position, share, services }) => ({
    code: party,
    name: NAMES[party],
    days: register.days.filter((day) => accountOn(register, party, day).account === account),
    position,
    share,
    services,
    serviceLines: serviceLines(periods, position),
  }));
  const members = all.filter(({ code }) => share === null || code === share);
  const positionsOf = (some) => some.map(({ position }) => position);
  const code = share ?? account;
  return {
    id: '0198c2f4-7a10-7c55-9d0e-3b1f6a2c8e41',
    kind: share ? 'share' : 'account',
    month: MONTH,
    revision: 1,
    preliminary: false,
    superseded: false,
    calculatedAt: Date.parse('2026-11-06T08:15:00Z'),
    publishedAt: Date.parse('2026-11-06T10:30:00Z'),
    dataVersion: 42,
    demo: false,
    party: { code, name: NAMES[code], nipt: 'L12345678A', eic: '54X-LUMI-HIDRO-P', address: 'Rruga e Urës 4, Kukës' },
    account: { code: account, name: NAMES[account] },
    groups: account === 'LUMI' ? ['Grupi i Veriut'] : [],
    calendar: settlementCalendar(MONTH),
    rate: { eurAll: '97.43', day: '2026-11-05', indicative: true },
    parameters: register.parameters,
    periods,
    lines: imbalanceLines(periods, positionsOf(members), sidesOf(positionsOf(all))),
    totals: share ? members[0].share : settled.totals,
    members,
    ...overrides,
  };
}
