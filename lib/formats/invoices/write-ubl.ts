import { sumAmounts } from '@/lib/engine/billing/documents';
import { unsigned } from '@/lib/engine/imbalance/totals';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { firstDayOf, lastDayOf } from '@/lib/engine/time/days';
import type { Language } from '@/lib/platform/i18n/translator';
import { groupBy } from '../group-by';
import { element, leaf, writeXml, type XmlChild } from '../xml/write-xml';
import { payerAndPayee, sellerAndBuyer, type InvoiceData, type InvoiceSide } from './invoice-data';
import { describeCorrection, reasonForNoVat, remarksOn, vatInAll } from './wording';

const UBL = 'urn:oasis:names:specification:ubl:schema:xsd';
/** UNTDID 1001. EN 16931 sends a debit note as an Invoice, and a credit note as a CreditNote. */
const TYPE_CODES = { invoice: 380, interest: 380, internal: 380, debit_note: 383, credit_note: 381 };
/** UNTDID 4461 and UN/ECE Recommendation 20. */
const [CREDIT_TRANSFER, ONE] = [30, 'C62'];

const cac = (name: string, ...children: XmlChild[]) => element(`cac:${name}`, children);
const cbc: typeof leaf = (name, ...rest) => leaf(`cbc:${name}`, ...rest);
const VAT = cac('TaxScheme', cbc('ID', 'VAT'));

function party({ name, nipt, registrationNumber, eic, address, country }: InvoiceSide) {
  const place = [cbc('StreetName', address), country !== null && cac('Country', cbc('IdentificationCode', country))];
  return cac(
    'Party',
    eic !== null && cac('PartyIdentification', cbc('ID', eic)),
    place.some(Boolean) && cac('PostalAddress', place),
    nipt !== null && cac('PartyTaxScheme', cbc('CompanyID', `AL${nipt}`), VAT),
    cac('PartyLegalEntity', cbc('RegistrationName', name), cbc('CompanyID', nipt ?? registrationNumber)),
  );
}

function paymentMeans(data: InvoiceData) {
  const [, { iban, bic, name }] = payerAndPayee(data.direction, data.sides);
  const branch = bic !== null && cac('FinancialInstitutionBranch', cbc('ID', bic));
  return cac(
    'PaymentMeans',
    cbc('PaymentMeansCode', CREDIT_TRANSFER),
    data.credits && cbc('PaymentDueDate', data.dueOn),
    cbc('PaymentID', data.number),
    iban !== null && cac('PayeeFinancialAccount', cbc('ID', iban), cbc('Name', name), branch),
  );
}

/** UBL 2.1, for the certified software that registers a tax invoice. The schema fixes the order of elements. */
export function writeUbl(data: InvoiceData, language: Language): Uint8Array {
  const { currency, vatPercent, own, preceding, nivf, credits } = data;
  const root = credits ? 'CreditNote' : 'Invoice';
  const money = (name: string, amount: DecimalText) => cbc(name, amount, { currencyID: currency });
  const isTaxed = (line: { taxed: boolean }) => line.taxed && vatPercent !== '0';
  const category = (taxed: boolean) => [cbc('ID', taxed ? 'S' : 'E'), cbc('Percent', taxed ? vatPercent : '0')];
  const [seller, buyer] = sellerAndBuyer(data);
  const taxInAll = vatInAll(data);

  const subtotals = [...groupBy(data.lines, isTaxed)].map(([taxed, lines]) => {
    const { net, vat } = sumAmounts(lines);
    const exemption = !taxed && cbc('TaxExemptionReason', reasonForNoVat(data, language));
    const amounts = [money('TaxableAmount', net), money('TaxAmount', vat)];
    return cac('TaxSubtotal', amounts, cac('TaxCategory', category(taxed), exemption, VAT));
  });
  // A price is never negative, so a line that runs against its document has a quantity of −1.
  const lines = data.lines.map((line, index) =>
    cac(
      `${root}Line`,
      cbc('ID', index + 1),
      cbc('Note', describeCorrection(line, language)),
      cbc(credits ? 'CreditedQuantity' : 'InvoicedQuantity', line.net.startsWith('-') ? -1 : 1, { unitCode: ONE }),
      money('LineExtensionAmount', line.net),
      cac('Item', cbc('Name', line.text), cac('ClassifiedTaxCategory', category(isTaxed(line)), VAT)),
      cac('Price', money('PriceAmount', unsigned(line.net))),
    ),
  );

  return writeXml(
    root,
    {
      xmlns: `${UBL}:${root}-2`,
      'xmlns:cac': `${UBL}:CommonAggregateComponents-2`,
      'xmlns:cbc': `${UBL}:CommonBasicComponents-2`,
    },
    cbc('UBLVersionID', '2.1'),
    cbc('ID', own?.number ?? data.number),
    cbc('IssueDate', own?.issuedOn ?? data.issuedOn),
    !credits && cbc('DueDate', data.dueOn),
    cbc(`${root}TypeCode`, TYPE_CODES[credits ? 'credit_note' : data.kind]),
    cbc('Note', remarksOn({ ...data, seller: 'operator' }, language).join(' ')),
    cbc('DocumentCurrencyCode', currency),
    taxInAll !== null && cbc('TaxCurrencyCode', 'ALL'),
    cac('InvoicePeriod', cbc('StartDate', firstDayOf(data.month)), cbc('EndDate', lastDayOf(data.month))),
    preceding &&
      cac(
        'BillingReference',
        cac('InvoiceDocumentReference', cbc('ID', preceding.number), cbc('IssueDate', preceding.issuedOn)),
      ),
    nivf !== null && cac('AdditionalDocumentReference', cbc('ID', nivf), cbc('DocumentDescription', 'NIVF')),
    cac('AccountingSupplierParty', party(seller)),
    cac('AccountingCustomerParty', party(buyer)),
    paymentMeans(data),
    cac('TaxTotal', money('TaxAmount', data.vat), subtotals),
    taxInAll !== null && cac('TaxTotal', cbc('TaxAmount', taxInAll, { currencyID: 'ALL' })),
    cac(
      'LegalMonetaryTotal',
      ...[money('LineExtensionAmount', data.net), money('TaxExclusiveAmount', data.net)],
      ...[money('TaxInclusiveAmount', data.total), money('PayableAmount', data.total)],
    ),
    lines,
  );
}
