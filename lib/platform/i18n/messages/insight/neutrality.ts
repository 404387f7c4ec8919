import { defineMessages } from '../../define-messages';

export const neutrality = defineMessages({
  lead: [
    'OST may neither gain nor lose by balancing, so a year’s result goes into the next year’s tariff ({article}). Invoiced amounts, without VAT, by month of delivery.',
    'OST nuk duhet të fitojë apo të humbasë nga balancimi, prandaj rezultati i vitit kalon në tarifën e vitit pasardhës ({article}). Shumat e faturuara, pa TVSH, sipas muajit të lëvrimit.',
  ],
  empty: ['Nothing has been invoiced for {year} yet.', 'Për vitin {year} ende nuk është faturuar asgjë.'],
  answer: {
    receives: [
      'OST has a surplus of {amount} for {year}, to be given back through the tariff of {next}.',
      'OST ka një tepricë prej {amount} për vitin {year}, që i kthehet tregut përmes tarifës së vitit {next}.',
    ],
    pays: [
      'OST has a deficit of {amount} for {year}, to be considered in the tariff of {next}.',
      'OST ka një deficit prej {amount} për vitin {year}, që merret parasysh në tarifën e vitit {next}.',
    ],
    even: [
      'Receipts equal payments for {year}: nothing goes into the tariff of {next}.',
      'Arkëtimet janë të barabarta me pagesat për vitin {year}: asgjë nuk kalon në tarifën e vitit {next}.',
    ],
  },
  soFar: ['The year is not fully invoiced yet.', 'Viti ende nuk është faturuar i plotë.'],
  uninvoiced: [
    'Published but not invoiced, and so not counted: {months}.',
    'Të publikuar por të pafaturuar, prandaj nuk përfshihen: {months}.',
  ],
  pdf: ['Yearly report, PDF', 'Raporti vjetor, PDF'],
  receipts: ['Receipts', 'Arkëtimet'],
  payments: ['Payments', 'Pagesat'],
  result: ['Result', 'Rezultati'],
  forTariff: ['For the tariff of {next}', 'Për tarifën e vitit {next}'],
  source: ['Source', 'Burimi'],
  currency: ['Currency', 'Monedha'],
  receivable: ['Owed to OST', 'Detyrime ndaj OST'],
  payable: ['Owed by OST', 'Detyrime të OST'],
  unpaidLead: [
    'Counted in the result already. These amounts include VAT.',
    'Janë përfshirë tashmë në rezultat. Këto shuma përmbajnë TVSH-në.',
  ],
  tables: {
    months: ['The balancing account by month', 'Llogaria e balancimit sipas muajit'],
    rows: ['By source', 'Sipas burimit'],
    years: ['By year', 'Sipas vitit'],
    unpaid: ['Invoiced and not yet paid', 'Faturuar dhe ende e papaguar'],
  },
});
