/** One side of a document, as it stood on the day of issue. */
export interface InvoiceSide {
  name: string;
  nipt: string | null;
  /** A foreign company's number in its own register. */
  registrationNumber: string | null;
  eic: string | null;
  address: string | null;
  /** ISO 3166, where it is known. */
  country: string | null;
  foreign: boolean;
  bankName: string | null;
  iban: string | null;
  bic: string | null;
}

export interface InvoiceSides {
  operator: InvoiceSide;
  counterparty: InvoiceSide;
}
