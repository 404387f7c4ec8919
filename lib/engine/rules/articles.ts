/**
 * `IBR` is the Interim Rules on the Electricity Balancing Mechanism, `INC` OST's Procedure for the Incentive
 * Component, `CAP` the Rules for Allocating Cross-Border Capacity. `part` is the article with its paragraph, or the letter of an annex.
 */
export interface Article {
  act: 'IBR' | 'INC' | 'CAP';
  part: string;
}

export const ibr = (part: string): Article => ({ act: 'IBR', part });
export const inc = (part: string): Article => ({ act: 'INC', part });
export const cap = (part: string): Article => ({ act: 'CAP', part });
