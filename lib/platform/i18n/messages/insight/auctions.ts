import { defineMessages } from '../../define-messages';

export const auctions = defineMessages({
  lead: [
    'Cleared auctions, for the hours of delivery in these months. Bids stay sealed until their gate closes.',
    'Ankandet e përfunduara, për orët e lëvrimit në këta muaj. Ofertat mbeten të mbyllura deri në mbylljen e afatit.',
  ],
  empty: ['No capacity was sold for these months.', 'Për këta muaj nuk është shitur kapacitet.'],
  cleared: ['Auctions cleared', 'Ankande të përfunduara'],
  congested: ['Hours with more demand than offer', 'Orë me kërkesë mbi ofertën'],
  unused: ['Held and not nominated', 'Të mbajtura dhe të panominuara'],
  offeredMwh: ['Offered, MWh', 'Ofruar, MWh'],
  requestedMwh: ['Requested, MWh', 'Kërkuar, MWh'],
  allocatedMwh: ['Allocated, MWh', 'Alokuar, MWh'],
  congestedPercent: ['Congested hours, %', 'Orë me kongjestion, %'],
  bidders: ['Mean bidders', 'Ofertues mesatarisht'],
  priceEur: ['Mean price, EUR/MWh', 'Çmimi mesatar, EUR/MWh'],
  feesEur: ['Fees, EUR', 'Pagesat, EUR'],
  boughtMwh: ['Bought, MWh', 'Blerë, MWh'],
  heldMwh: ['Held at the gate, MWh', 'Mbajtur në mbyllje të afatit, MWh'],
  unusedMwh: ['Not nominated, MWh', 'Të panominuara, MWh'],
  unusedPercent: ['Not nominated, %', 'Të panominuara, %'],
  buyers: ['Buyers', 'Blerës'],
  largest: ['Largest buyer', 'Blerësi më i madh'],
  sharePercent: ['Share, %', 'Pjesa, %'],
  concentration: ['HHI', 'HHI'],
  products: {
    title: ['Prices and congestion', 'Çmimet dhe kongjestioni'],
    lead: [
      'An hour is congested where more was requested than offered. The mean price is weighted by the energy allocated.',
      'Ora ka kongjestion kur kërkohet më shumë se ofrohet. Çmimi mesatar ponderohet me energjinë e alokuar.',
    ],
  },
  directions: {
    title: ['Concentration', 'Përqendrimi'],
    lead: [
      'The Herfindahl–Hirschman index (HHI) sums the buyers’ squared shares: 10,000 is one buyer, and 2,500 four equal ones. An auction office’s allocations count too.',
      'Indeksi Herfindahl–Hirschman (HHI) mbledh katrorët e pjesëve të blerësve: 10 000 është një blerës, dhe 2 500 katër të barabartë. Përfshihen edhe alokimet e zyrës së ankandeve.',
    ],
  },
  holders: {
    title: ['Bought and not used', 'Blerë dhe e papërdorur'],
    lead: [
      'What a party held at the day-ahead gate, after transfers, returns and curtailment, and did not nominate. Intraday rights, and days whose gate is still ahead, are not counted.',
      'Çfarë mbante pala në mbylljen e afatit të ditës në avancë, pas transferimeve, kthimeve dhe kufizimeve, dhe nuk e nominoi. Nuk përfshihen të drejtat brenda ditës dhe ditët me afat ende të hapur.',
    ],
  },
  income: {
    title: ['Income and its use', 'Të ardhurat dhe përdorimi i tyre'],
    lead: [
      'Whole years, after refunds. OST’s part is reserved for interconnections ({article}).',
      'Vite të plota, pas rimbursimeve. Pjesa e OST rezervohet për interkonjeksionet ({article}).',
    ],
  },
});
