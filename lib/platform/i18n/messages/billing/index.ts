import { defineMessages } from '../../define-messages';
import { documents } from './documents';
import { ledger, neutrality } from './ledger';
import { pages } from './pages';
import { notice, refusal } from './refusals';
import { terms } from './terms';

export const billing = defineMessages({
  nav: {
    money: ['Money', 'Financat'],
    invoices: ['Invoices', 'Faturat'],
    ledger: ['Ledger', 'Libri i llogarive'],
    account: ['Account statement', 'Gjendja e llogarisë'],
  },
  ...terms,
  ...documents,
  ...pages,
  ledger,
  neutrality,
  refusal,
  notice,
});

export const billingActions = defineMessages({
  setSellerDetails: ['Changed OST’s details on invoices', 'Ndryshoi të dhënat e OST në fatura'],
  decideServices: ['Decided on service against the order', 'Vendosi për shërbimin në kundërshtim me urdhrin'],
  proposeInvoices: ['Proposed a month’s invoices', 'Propozoi faturat e një muaji'],
  approveInvoices: ['Issued a month’s invoices', 'Lëshoi faturat e një muaji'],
  withdrawInvoices: ['Withdrew proposed invoices', 'Tërhoqi faturat e propozuara'],
  submitPartyInvoice: ['Gave the counterparty’s own invoice', 'Dorëzoi faturën e vetë palës'],
  recordNivf: ['Recorded a NIVF', 'Regjistroi një NIVF'],
  requestNetting: ['Asked for netting', 'Kërkoi netim'],
  withdrawNetting: ['Withdrew a request for netting', 'Tërhoqi një kërkesë për netim'],
  dismissNetting: ['Closed a request with nothing to net', 'Mbylli një kërkesë pa asgjë për të netuar'],
  issueNetting: ['Issued a netting statement', 'Lëshoi një pasqyrë netimi'],
});
