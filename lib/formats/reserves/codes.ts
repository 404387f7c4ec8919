/** From ENTSO-E's code lists. */
export const BUSINESS_OF_PRODUCT = { fcr: 'A95', afrr: 'A96', mfrr: 'A97', rr: 'A98' } as const;
export const PROCESS_OF_PRODUCT = { fcr: 'A52', afrr: 'A51', mfrr: 'A47', rr: 'A46' } as const;
export const DIRECTION = { up: 'A01', down: 'A02' } as const;
export const YES = 'A01';

/** A bid's business type where the document's process names the product. */
export const OFFER = 'B74';
