import { marketText, periodStarts } from '@/lib/engine/time/market-time';

/** A table with `start` and `minutes` before the given headings. `rowsAt` gets each start as market time. */
export function table(headings, days, rowsAt, minutes = 60) {
  const starts = days.flatMap((day) => periodStarts(day, minutes)).map(marketText);
  const lines = starts.flatMap((start) => rowsAt(start).map((row) => `${start},${minutes},${row}`));
  return [`start,minutes,${headings}`, ...lines, ''].join('\n');
}

export const METER = 'point,injection_mwh,withdrawal_mwh';
export const POSITIONS = 'party,counterparty,bought_mwh,sold_mwh';

/** HYDRO, a provider, leads a group that SOLAR joins on 15 February 2021. SUPPLY stands alone. */
export const REGISTER_FILES = {
  parties: `code,name,kind,provider,valid_from
HYDRO,Made-up Hydro,generator,yes,2021-01-01
SOLAR,Made-up Solar,generator,no,2021-01-01
SUPPLY,Made-up Supply,supplier,no,2021-01-01`,
  memberships: `group,group_name,party,leader,valid_from
RIVER,River,HYDRO,yes,2021-01-01
RIVER,River,SOLAR,no,2021-02-15`,
  profiles: ['profile,hour,factor', ...Array.from({ length: 24 }, (_, hour) => `FLAT,${hour},1`)].join('\n'),
  points: `point,direction,party,valid_from,profile,profile_mw
H1,generation,HYDRO,2021-01-01,,
S1,generation,SOLAR,2021-01-01,,
L1,consumption,SUPPLY,2021-01-01,FLAT,105`,
};

/** The table less the rows that match. */
export const without = (content, pattern) =>
  content
    .split('\n')
    .filter((line) => !pattern.test(line))
    .join('\n');

/** Every hour HYDRO is 2 MWh long, SOLAR 3 MWh short and SUPPLY 1 MWh short; the system is short and HUPX at 100. */
export function steadyFiles(days) {
  return {
    prices: table('eur_mwh', days, () => ['100']),
    ace: table('ace_mw', days, () => ['-5']),
    meter: table(METER, days, () => ['H1,102,0', 'S1,7,0', 'L1,0,111']),
    positions: table(POSITIONS, days, () => [
      'HYDRO,SUPPLY,0,100',
      'SOLAR,SUPPLY,0,10',
      'SUPPLY,HYDRO,100,0',
      'SUPPLY,SOLAR,10,0',
    ]),
    orders: table('party,up_mwh,down_mwh', days, () => ['HYDRO,0,0']),
  };
}
