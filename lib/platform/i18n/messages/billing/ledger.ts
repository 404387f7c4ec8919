import { defineMessages } from '../../define-messages';

export const ledger = defineMessages({
  lead: [
    'Every document and payment in double entry. Nothing here is ever changed or removed ({article}).',
    'Çdo dokument dhe pagesë me regjistrim të dyfishtë. Këtu asgjë nuk ndryshohet dhe nuk fshihet ({article}).',
  ],
  accounts: ['Accounts', 'Llogaritë'],
  account: ['Account', 'Llogaria'],
  journal: ['Journal', 'Ditari'],
  transaction: ['No.', 'Nr.'],
  search: ['Reference or party code', 'Referenca ose kodi i palës'],
  inCurrency: ['In {currency}', 'Në {currency}'],
  opening: ['Opening balance', 'Gjendja fillestare'],
  closing: ['Closing balance', 'Gjendja përfundimtare'],
  debit: ['Debit', 'Debi'],
  credit: ['Credit', 'Kredi'],
  balance: ['Balance', 'Gjendja'],
  show: ['Show', 'Shfaq'],
  export: ['Export, {format}', 'Eksporto, {format}'],
  wholeParty: ['All accounts of {party}', 'Të gjitha llogaritë e {party}'],
  empty: [
    'Nothing was posted in this period. Choose another.',
    'Në këtë periudhë nuk ka regjistrime. Zgjidhni një tjetër.',
  ],
  signs: [
    'As in OST’s books: a debit raises what the party owes, and a negative balance is owed to it.',
    'Si në librat e OST: debia rrit detyrimin e palës, ndërsa gjendja negative i detyrohet palës.',
  ],
});

export const neutrality = defineMessages({
  title: ['Neutrality', 'Neutraliteti'],
  name: ['Neutrality report {year}', 'Raporti i neutralitetit {year}'],
  addressee: ['For the Energy Regulatory Authority (ERE)', 'Për Entin Rregullator të Energjisë (ERE)'],
  lead: [
    'OST must neither gain nor lose from the balancing mechanism. This is the year’s result of the common balancing account ({article}).',
    'OST nuk duhet as të fitojë, as të humbasë nga mekanizmi balancues. Ky është rezultati vjetor i llogarisë së përbashkët të balancimit ({article}).',
  ],
  receipts: ['Receipts', 'Arkëtimet'],
  payments: ['Payments', 'Pagesat'],
  result: ['Result', 'Rezultati'],
  surplus: ['Surplus', 'Tepricë'],
  deficit: ['Deficit', 'Deficit'],
  even: ['Neutral', 'Neutral'],
  tariff: [
    'For ERE to take into the network tariff of {year}.',
    'Për t’u marrë parasysh nga ERE në tarifën e rrjetit për {year}.',
  ],
  bySource: ['By source', 'Sipas burimit'],
  byMonth: ['By month of delivery', 'Sipas muajit të lëvrimit'],
  incomplete: ['Year not complete', 'Vit i papërfunduar'],
  empty: ['Nothing has been invoiced for this year.', 'Për këtë vit nuk është faturuar asgjë.'],
  uninvoiced: [
    'Some published amounts are not invoiced yet, and so not included: {months}.',
    'Disa vlera të publikuara ende nuk janë faturuar, prandaj nuk përfshihen: {months}.',
  ],
  unpaid: [
    'Of the year’s documents, OST has yet to receive {receivable} and to pay {payable}, with VAT.',
    'Nga dokumentet e vitit, OST ka ende për të arkëtuar {receivable} dhe për të paguar {payable}, me TVSH.',
  ],
  method: [
    'Amounts are as invoiced, without VAT, each at the rate of its document’s day. A negative result is a deficit. A correction counts in the month that it corrects. Capacity fees and late interest are kept on other accounts.',
    'Vlerat janë siç janë faturuar, pa TVSH, secila me kursin e ditës së dokumentit. Rezultati negativ është deficit. Korrigjimi llogaritet në muajin që korrigjon. Pagesat e kapacitetit dhe kamatëvonesat mbahen në llogari të tjera.',
  ],
});
