import { defineMessages } from '../../define-messages';

/** These also run in the browser, so they have no plurals. */
export const bidGrid = defineMessages({
  hour: ['Hour', 'Ora'],
  bid: ['Bid', 'Oferta'],
  numbered: ['Bid {number}', 'Oferta {number}'],
  priceOf: ['Price {number}', 'Çmimi {number}'],
  quantity: ['Quantity', 'Sasia'],
  price: ['Price', 'Çmimi'],
  offered: ['Offered', 'Ofruar'],
  requested: ['In all', 'Gjithsej'],
  overOffer: ['More than the {offered} MW on offer.', 'Më shumë se {offered} MW të ofruara.'],
  uncovered: [
    'Not covered by your collateral: it would drop out at the gate.',
    'Nuk mbulohet nga kolaterali: do të përjashtohej në mbyllje.',
  ],
  worstCase: [
    'These bids can cost at most {cost} EUR. Your other open bids leave {free} EUR of collateral.',
    'Këto oferta mund të kushtojnë deri në {cost} EUR. Ofertat e tjera të hapura ju lënë {free} EUR kolateral.',
  ],
  beyond: [
    'That is over your limit, so your lowest-priced bids would drop out.',
    'Kjo e kalon kufirin tuaj, ndaj ofertat me çmimet më të ulëta do të përjashtoheshin.',
  ],
  unsent: ['These changes have not been sent yet.', 'Këto ndryshime nuk janë dërguar ende.'],
  stand: ['Your earlier bids stand.', 'Ofertat e mëparshme mbeten në fuqi.'],
  noFile: ['Choose a file.', 'Zgjidhni një skedar.'],
  lost: [
    'No answer came. Reload the page and look at your receipts before you send again.',
    'Nuk erdhi përgjigje. Ringarkoni faqen dhe shihni dëftesat para se të dërgoni sërish.',
  ],
});
