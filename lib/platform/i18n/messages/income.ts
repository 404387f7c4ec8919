import { defineMessages } from '../define-messages';

export const income = defineMessages({
  border: ['Border', 'Kufiri'],
  year: ['Year', 'Viti'],
  figure: {
    feesEur: ['Fees', 'Pagesat'],
    refundsEur: ['Refunds', 'Rimbursimet'],
    netEur: ['Net', 'Neto'],
    operatorEur: ['OST’s part', 'Pjesa e OST'],
    neighbourEur: ['Neighbour’s part', 'Pjesa e fqinjit'],
    vatEur: ['VAT', 'TVSH'],
    totalEur: ['With VAT', 'Me TVSH'],
  },
  fees: {
    title: ['Capacity fees, {month}', 'Pagesat e kapacitetit, {month}'],
    lead: [
      'For the hours of this delivery month: price × MW × hours. This is not an invoice.',
      'Për orët e këtij muaji lëvrimi: çmimi × MW × orët. Kjo nuk është faturë.',
    ],
    running: ['Not final', 'Jo përfundimtare'],
    byBorder: ['By border', 'Sipas kufirit'],
    split: [
      'OST’s part is {share}% of the net, rounded to the cent, and VAT of {vat}% is added to that part alone ({article}).',
      'Pjesa e OST është {share}% e netos, e rrumbullakosur në cent, dhe TVSH-ja {vat}% i shtohet vetëm asaj pjese ({article}).',
    ],
    byAuction: ['By auction', 'Sipas ankandit'],
    auction: ['Auction', 'Ankandi'],
    direction: ['Direction', 'Drejtimi'],
    what: ['For', 'Për'],
    mwh: ['MW × hours', 'MW × orë'],
    price: ['Price, EUR/MWh', 'Çmimi, EUR/MWh'],
    byHour: ['by the hour', 'sipas orës'],
    owed: ['Fee, EUR', 'Pagesa, EUR'],
    refunded: ['Refund, EUR', 'Rimbursimi, EUR'],
    elsewhere: [
      'Billed by whoever allocated it; not in the totals',
      'Faturohet nga alokuesi; nuk përfshihet në totale',
    ],
    empty: [
      'No capacity was bought or refunded for this month.',
      'Për këtë muaj nuk është blerë ose rimbursuar kapacitet.',
    ],
    partyPays: ['The party pays', 'Pala paguan'],
    partyReceives: ['The party receives', 'Pala merr'],
    kind: {
      fee: ['Capacity won', 'Kapacitet i fituar'],
      curtailment: ['Curtailment', 'Kufizim i të drejtave'],
      resale: ['Returned and resold', 'Kthyer dhe rishitur'],
      release: ['Not nominated', 'I panominuar'],
    },
  },
  report: {
    title: ['Congestion income, {year}', 'Të ardhurat nga kongjestioni, {year}'],
    lead: [
      'By month of delivery, with rights already sold for later months. OST’s part counts in the tariff and is reserved for interconnections ({article}).',
      'Sipas muajit të lëvrimit, bashkë me të drejtat e shitura për muajt në vijim. Pjesa e OST llogaritet në tarifë dhe ruhet për interkonjeksionet ({article}).',
    ],
    neighbourLead: [
      'The auction income of your border by month of delivery, and your part of it ({article}).',
      'Të ardhurat e ankandeve të kufirit tuaj sipas muajit të lëvrimit, dhe pjesa juaj ({article}).',
    ],
    opening: ['Reserved from earlier years', 'Të ruajtura nga vitet e mëparshme'],
    used: ['Spent on interconnections', 'Shpenzuar për interkonjeksionet'],
    closing: ['Still reserved', 'Ende të ruajtura'],
    byMonth: ['By month and border', 'Sipas muajit dhe kufirit'],
    byParty: ['By party, {month}', 'Sipas palës, {month}'],
    empty: ['No capacity has been auctioned for this year.', 'Për këtë vit nuk është shitur kapacitet në ankand.'],
  },
  use: {
    title: ['Use of the income', 'Përdorimi i të ardhurave'],
    record: ['Record a use', 'Regjistro një përdorim'],
    purpose: ['Purpose', 'Qëllimi'],
    maintenance: ['Maintaining capacity', 'Mirëmbajtje e kapacitetit'],
    investment: ['Increasing capacity', 'Rritje e kapacitetit'],
    description: ['Work, and its invoice or decision', 'Punimi, me faturën ose vendimin'],
    amount: ['Amount, EUR', 'Shuma, EUR'],
    hint: [
      'An entry cannot be changed. To correct one, enter the difference, negative if need be.',
      'Regjistrimi nuk ndryshohet. Për ta korrigjuar, regjistroni diferencën, edhe negative.',
    ],
    empty: ['No use is recorded for this year.', 'Për këtë vit nuk është regjistruar asnjë përdorim.'],
  },
  refusal: {
    zero: ['Give an amount other than zero.', 'Jepni një shumë të ndryshme nga zero.'],
    future: [
      'Only what has been spent is recorded: choose today or an earlier day.',
      'Regjistrohet vetëm ajo që është shpenzuar: zgjidhni ditën e sotme ose një të mëparshme.',
    ],
  },
});

export const incomeActions = defineMessages({
  recordIncomeUse: ['Recorded a use of congestion income', 'Regjistroi një përdorim të të ardhurave nga kongjestioni'],
});
