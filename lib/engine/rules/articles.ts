/**
 * `IBR` is the Interim Rules on the Electricity Balancing Mechanism, `INC` OST's Procedure for the Incentive
 * Component, `CAP` the Rules for Allocating Cross-Border Capacity, `RES` the KOSTT–OST Procedure for Exchange and
 * Activation of Reserves, `FSK` ERE's Decision 108/2021, and `CCFR` and `CCU` the two sets of settlement rules that it
 * approves. `part` is the article with its paragraph, or an annex: `D`, `A1`.
 */
export interface Article {
  act: 'IBR' | 'INC' | 'CAP' | 'RES' | 'FSK' | 'CCFR' | 'CCU';
  part: string;
}

export const ibr = (part: string): Article => ({ act: 'IBR', part });
export const inc = (part: string): Article => ({ act: 'INC', part });
export const cap = (part: string): Article => ({ act: 'CAP', part });
export const res = (part: string): Article => ({ act: 'RES', part });
export const fsk = (part: string): Article => ({ act: 'FSK', part });
export const ccfr = (part: string): Article => ({ act: 'CCFR', part });
export const ccu = (part: string): Article => ({ act: 'CCU', part });
