import { defineMessages } from '../../define-messages';

export const notice = defineMessages({
  postponed: ['Auction {auction} is postponed', 'Ankandi {auction} u shty'],
  postponedBody: [
    'The gate now closes on {time}. Any bids that you have sent stay valid. The reason: {reason}',
    'Ofertimi tani mbyllet më {time}. Ofertat që mund të keni dërguar mbeten në fuqi. Arsyeja: {reason}',
  ],
  cancelled: ['Auction {auction} is cancelled', 'Ankandi {auction} u anulua'],
  cancelledBody: [
    'Any bids in it have lapsed, and nothing is owed. The reason: {reason}',
    'Ofertat e dërguara në të bien dhe nuk ka asnjë detyrim. Arsyeja: {reason}',
  ],
  lapsedBody: [
    'It could not be held in time. Any bids in it have lapsed, and nothing is owed.',
    'Nuk u zhvillua dot në kohë. Ofertat e dërguara në të bien dhe nuk ka asnjë detyrim.',
  ],
  blocked: ['Auction {auction} cannot open', 'Ankandi {auction} nuk mund të hapet'],
  blockedBody: [
    'There is no capacity to offer: no NTC is agreed, or all of it is allocated. It opens as soon as there is some, or lapses on {time}.',
    'Nuk ka kapacitet për t’u ofruar: nuk ka NTC të miratuar, ose i gjithi është alokuar. Hapet sapo të ketë kapacitet, ose anulohet më {time}.',
  ],
  won: ['You won capacity in auction {auction}', 'Fituat kapacitet në ankandin {auction}'],
  lost: ['You won no capacity in auction {auction}', 'Nuk fituat kapacitet në ankandin {auction}'],
  resultFor: [
    'The result of {party} in auction {auction} is out',
    'Rezultati i {party} në ankandin {auction} është publikuar',
  ],
  resultBody: [
    'The portal shows what became of each bid, the fee and the allocation document.',
    'Në portal gjeni rezultatin e çdo oferte, pagesën dhe dokumentin e alokimit.',
  ],
  accepted: ['{party} has accepted the auction rules', '{party} pranoi rregullat e ankandeve'],
  limit: [
    'Your collateral limit for auctions is now {amount} EUR',
    'Kufiri juaj i kolateralit për ankandet tani është {amount} EUR',
  ],
});
