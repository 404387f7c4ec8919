import { defineMessages } from '../../define-messages';

export const calc = defineMessages({
  trades: ['Trades', 'Tregtimet'],
  start: ['Start', 'Fillimi'],
  seller: ['Seller', 'Shitësi'],
  buyer: ['Buyer', 'Blerësi'],
  sellerMw: ['Seller (MW)', 'Shitësi (MW)'],
  buyerMw: ['Buyer (MW)', 'Blerësi (MW)'],
  mw: ['Confirmed (MW)', 'Konfirmuar (MW)'],
  status: {
    matched: ['matched', 'përputhet'],
    reduced: ['reduced', 'e ulur'],
    unmatched: ['unmatched', 'e parakorduar'],
    imposed: ['as the exchange declares', 'sipas bursës'],
  },
  self: ['{party} cannot trade with itself.', '{party} nuk mund të tregtojë me veten.'],
  outsider: [
    '{party} declares a trade between {seller} and {buyer}. Only its seller or its buyer can.',
    '{party} deklaron një tregtim ndërmjet {seller} dhe {buyer}. Këtë mund ta bëjë vetëm shitësi ose blerësi.',
  ],
});
