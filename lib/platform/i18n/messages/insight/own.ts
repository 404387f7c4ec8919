import { defineMessages } from '../../define-messages';

export const own = defineMessages({
  lead: [
    'What your imbalance costs, when it arises, and what your group saves. Every figure comes from your statements.',
    'Sa ju kushton disbalanca, kur lind ajo dhe sa ju kursen grupi. Çdo shifër vjen nga pasqyrat tuaja.',
  ],
  empty: [
    'You have no statement in these months. Figures appear the morning after your first day of delivery.',
    'Nuk keni asnjë pasqyrë në këta muaj. Shifrat shfaqen në mëngjesin pas ditës suaj të parë të lëvrimit.',
  ],
  preliminary: ['Preliminary', 'Paraprake'],
  scope: {
    label: ['Whose figures', 'Shifrat e kujt'],
    group: ['The whole group', 'I gjithë grupi'],
    own: ['Our company alone', 'Vetëm shoqëria jonë'],
  },
  months: {
    title: ['Cost of imbalance', 'Kostoja e disbalancës'],
    lead: [
      'Imbalance × (day-ahead price − imbalance price), period by period: what you lost by not trading that energy the day before.',
      'Disbalanca × (çmimi i ditës në avancë − çmimi i disbalancës), për çdo periudhë: sa humbët duke mos e tregtuar atë energji një ditë më parë.',
    ],
  },
  days: {
    title: ['By day', 'Sipas ditës'],
    lead: [
      'Each day is rounded to the cent, so their sum can differ from the month’s by a few cents.',
      'Çdo ditë rrumbullakoset në cent, prandaj shuma e tyre mund të ndryshojë me pak cent nga ajo e muajit.',
    ],
    series: ['Loss against day-ahead; below zero, a gain', 'Humbja kundrejt ditës në avancë; nën zero, fitim'],
  },
  hours: {
    title: ['Forecast error by hour', 'Gabimi i parashikimit sipas orës'],
    lead: [
      'How far the metered energy was from what was nominated and ordered. A steady bias in one hour can be corrected in the nomination.',
      'Sa larg ishte energjia e matur nga ajo e nominuar dhe e urdhëruar. Një prirje e qëndrueshme në një orë mund të korrigjohet në nominim.',
    ],
    hour: ['Hour', 'Ora'],
    error: ['Mean absolute error, MW', 'Gabimi mesatar absolut, MW'],
    percent: ['Of the metered energy, %', 'Ndaj energjisë së matur, %'],
    bias: ['Bias, MW', 'Prirja, MW'],
    worst: ['Largest error', 'Gabimi më i madh'],
  },
  savings: {
    title: ['What the group saves', 'Sa kursen grupi'],
    lead: [
      'A member’s share of the group’s account, against the same imbalance settled outside any group. Fees between members are not counted.',
      'Pjesa e anëtarit në llogarinë e grupit, kundrejt së njëjtës disbalancë të shlyer jashtë grupit. Pagesat ndërmjet anëtarëve nuk përfshihen.',
    ],
    empty: ['You were in no balancing group in these months.', 'Në këta muaj nuk keni qenë në asnjë grup balancimi.'],
    figure: ['The group', 'Grupi'],
    alone: ['Alone, EUR', 'Jashtë grupit, EUR'],
    share: ['In the group, EUR', 'Në grup, EUR'],
  },
});
