import { defineMessages } from '../../define-messages';

export const terms = defineMessages({
  kind: {
    invoice: ['Invoice', 'Faturë'],
    debit_note: ['Debit note', 'Notë debiti'],
    credit_note: ['Credit note', 'Notë krediti'],
    interest: ['Late interest', 'Kamatëvonesë'],
    internal: ['Internal posting', 'Veprim i brendshëm'],
  },
  prepared: {
    invoice: ['Figures for an invoice', 'Shifrat për faturë'],
    debit_note: ['Figures for a debit note', 'Shifrat për notë debiti'],
    credit_note: ['Figures for a credit note', 'Shifrat për notë krediti'],
    interest: ['Figures for late interest', 'Shifrat për kamatëvonesë'],
  },
  source: {
    imbalance: ['Imbalance', 'Disbalanca'],
    services: ['Balancing services', 'Shërbime balancimi'],
    capacity: ['Cross-border capacity', 'Kapacitet ndërkufitar'],
    neighbourShare: ['Neighbour’s share of capacity fees', 'Pjesa e operatorit fqinj nga kapaciteti'],
  },
  line: {
    imbalance: {
      debit: [
        'Imbalance owed by the party, {month}, statement revision {revision}',
        'Disbalanca që paguan pala, {month}, versioni {revision} i pasqyrës',
      ],
      credit: [
        'Imbalance owed to the party, {month}, statement revision {revision}',
        'Disbalanca që i paguhet palës, {month}, versioni {revision} i pasqyrës',
      ],
    },
    services: {
      debit: [
        'Balancing services owed by the provider, {month}, statement revision {revision}',
        'Shërbimet e balancimit që paguan ofruesi, {month}, versioni {revision} i pasqyrës',
      ],
      credit: [
        'Balancing services owed to the provider, {month}, statement revision {revision}',
        'Shërbimet e balancimit që i paguhen ofruesit, {month}, versioni {revision} i pasqyrës',
      ],
    },
    capacity: {
      own: [
        'Capacity on the {border} border, {month}: OST’s share',
        'Kapaciteti në kufirin {border}, {month}: pjesa e OST',
      ],
      neighbour: [
        'Capacity on the {border} border, {month}: the neighbouring operator’s share',
        'Kapaciteti në kufirin {border}, {month}: pjesa e operatorit fqinj',
      ],
    },
  },
  account: {
    balancing: ['Common balancing account', 'Llogaria e përbashkët e balancimit'],
    losses: ['OST’s losses', 'Humbjet e OST'],
    congestion: ['Congestion income', 'Të ardhurat nga kongjestioni'],
    interest: ['Late interest', 'Kamatëvonesat'],
    vat: ['VAT', 'TVSH'],
    bank: ['Bank', 'Banka'],
    unmatched: ['Unmatched payments', 'Pagesa të paidentifikuara'],
    exchanges: ['Settlement between operators', 'Shlyerja ndërmjet operatorëve'],
    brp: ['Imbalance (BRP)', 'Disbalanca (PPB)'],
    bsp: ['Balancing services (BSP)', 'Shërbime balancimi (OShB)'],
    capacity: ['Capacity fees', 'Pagesat e kapacitetit'],
    advance: ['Overpayments', 'Mbipagesat'],
    tso: ['Neighbouring operator', 'Operator fqinj'],
    'tso-advance': ['Neighbour’s overpayments', 'Mbipagesat e operatorit fqinj'],
    'tso-share': ['Neighbour’s share of capacity fees', 'Pjesa e operatorit fqinj nga kapaciteti'],
  },
  posting: {
    document: ['Document', 'Dokument'],
    netting: ['Netting', 'Netim'],
    payment: ['Payment', 'Pagesë'],
    allocation: ['Allocation of a payment', 'Caktim pagese'],
    refund: ['Refund', 'Rimbursim'],
    reversal: ['Reversal', 'Stornim'],
    exchanges: ['Settlement between operators', 'Shlyerje ndërmjet operatorëve'],
    guarantee: ['Guarantee drawn', 'Ekzekutim garancie'],
  },
});
