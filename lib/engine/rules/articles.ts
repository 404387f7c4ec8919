/**
 * `IBR` is the Interim Rules on the Electricity Balancing Mechanism, `INC` OST's Procedure for the Incentive
 * Component, `CAP` the Rules for Allocating Cross-Border Capacity, `RES` the KOSTT–OST Procedure for Exchange and
 * Activation of Reserves. `part` is the article with its paragraph, or an annex: `D`, `A1`.
 */
export interface Article {
  act: 'IBR' | 'INC' | 'CAP' | 'RES';
  part: string;
}

export const ibr = (part: string): Article => ({ act: 'IBR', part });
export const inc = (part: string): Article => ({ act: 'INC', part });
export const cap = (part: string): Article => ({ act: 'CAP', part });
export const res = (part: string): Article => ({ act: 'RES', part });
