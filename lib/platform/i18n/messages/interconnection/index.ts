import { defineMessages } from '../../define-messages';
import { accounting } from './accounting';
import { settlement } from './settlement';

export const interconnection = {
  ...defineMessages({
    nav: {
      between: ['Between operators', 'Ndërmjet operatorëve'],
      exchanges: ['Exchanges', 'Shkëmbimet'],
      blocks: ['Blocks and tie lines', 'Blloqet dhe linjat e interkonjeksionit'],
    },
    article: {
      FSK: ['ERE Decision 108/2021, point {part}', 'Vendimi i ERE-s nr. 108/2021, pika {part}'],
      CCFR: [
        'Settlement Rules for Intended Exchanges, Article {part}',
        'Rregullat e shlyerjes së shkëmbimeve të qëllimshme, neni {part}',
      ],
      CCU: [
        'Settlement Rules for Unintended Exchanges, Article {part}',
        'Rregullat e shlyerjes së shkëmbimeve të paqëllimshme, neni {part}',
      ],
    },
  }),
  ...accounting,
  ...settlement,
};

export const interconnectionActions = defineMessages({
  saveBlock: ['Saved a control block', 'Ruajti një bllok LFC'],
  saveArea: ['Saved a control area', 'Ruajti një zonë LFC'],
  setKFactor: ['Set a K-factor', 'Caktoi një faktor K'],
  saveTieLine: ['Saved a tie line', 'Ruajti një linjë interkonjeksioni'],
  importExchangeData: ['Imported data on exchanges', 'Importoi të dhëna për shkëmbimet'],
  agreeBorder: ['Agreed a border’s values', 'Rakordoi vlerat e një kufiri'],
  proposeExchanges: [
    'Put a settlement between operators forward',
    'Paraqiti për miratim një shlyerje ndërmjet operatorëve',
  ],
  recordCentrePayment: [
    'Recorded a payment with the settlement centre',
    'Regjistroi një pagesë me qendrën e shlyerjes',
  ],
  publishExchanges: ['Published a settlement between operators', 'Publikoi një shlyerje ndërmjet operatorëve'],
});

export const interconnectionParameters = defineMessages({
  exchanges_in_money: ['Exchanges are settled in money, not in kind', 'Shkëmbimet shlyhen në para, jo në natyrë'],
  frequency_deadband_mhz: ['Frequency component: lower threshold, mHz', 'Komponenti i frekuencës: pragu minimal, mHz'],
  frequency_cap_mhz: ['Frequency component: upper threshold, mHz', 'Komponenti i frekuencës: pragu maksimal, mHz'],
  frequency_slope_eur: ['Frequency component: EUR/MWh for each mHz', 'Komponenti i frekuencës: EUR/MWh për çdo mHz'],
  exchanges_billed_on: [
    'The result is invoiced to the responsible parties',
    'Rezultati u faturohet palëve përgjegjëse për balancimin',
  ],
});
