import { defineMessages } from '../../define-messages';
import { pages } from './pages';
import { notice, refusal } from './refusal';

export const reserves = defineMessages({
  nav: {
    reserves: ['Reserves', 'Rezervat'],
    providers: ['Units and offers', 'Njësitë dhe ofertat'],
    needs: ['Dimensioning', 'Dimensionimi'],
  },
  ...pages,
  notice,
  refusal,
});

export const reserveActions = defineMessages({
  registerUnit: ['Registered a reserve unit', 'Regjistroi një njësi rezerve'],
  decideUnit: ['Decided on a reserve unit', 'Vendosi për një njësi rezerve'],
  withdrawUnit: ['Withdrew a reserve unit', 'Tërhoqi një njësi rezerve'],
  makeOffer: ['Offered reserves', 'Ofroi rezerva'],
  decideOffer: ['Decided on an offer of reserves', 'Vendosi për një ofertë rezervash'],
  withdrawOffer: ['Withdrew an offer of reserves', 'Tërhoqi një ofertë rezervash'],
  remindOfOffer: ['Reminded staff of an offer of reserves', 'I kujtoi stafit një ofertë rezervash'],
  addContract: ['Recorded a reserve contract', 'Regjistroi një kontratë rezerve'],
  endContract: ['Ended a reserve contract early', 'Mbylli para afatit një kontratë rezerve'],
  correctContract: ['Corrected a reserve contract', 'Korrigjoi një kontratë rezerve'],
  voidContract: ['Voided a reserve contract', 'Anuloi një kontratë rezerve'],
  addVirtualLine: ['Added a virtual line', 'Shtoi një linjë virtuale'],
  setRequirement: ['Set an area’s reserve needs', 'Caktoi nevojat e një zone për rezerva'],
  submitEnergyBids: ['Sent bids for balancing energy', 'Dërgoi oferta për energji balancuese'],
});

export const reserveParameters = defineMessages({
  offer_notice_days: ['Notice of an offer of reserves', 'Afati paraprak i ofertës së rezervave'],
  offer_answer_working_days: ['Time to answer an offer of reserves', 'Afati i përgjigjes për ofertën e rezervave'],
  energy_bid_lead_minutes: [
    'Bids for balancing energy close before delivery',
    'Mbyllja e ofertave të energjisë balancuese para lëvrimit',
  ],
  afrr_formula_a: ['aFRR need: the constant a', 'Nevoja për aFRR: konstantja a'],
  afrr_formula_b: ['aFRR need: the constant b', 'Nevoja për aFRR: konstantja b'],
});
