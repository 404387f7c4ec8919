import { defineMessages } from '../define-messages';
import { disputeParameters } from './disputes';
import { paymentParameters } from './payments';
import { reserveParameters } from './reserves';
import { dispatchParameters } from './dispatch';
import { balancingParameters } from './balancing';
import { interconnectionParameters } from './interconnection';
import { controlParameters } from './control';

export const parameters = defineMessages({
  rules: ['Rule set', 'Grupi i rregullave'],
  period_minutes: ['Settlement period', 'Periudha llogaritëse'],
  reference_sources: ['Sources of the reference price', 'Burimet e çmimit referent'],
  ace_dead_band_mw: ['Dead band of the area control error', 'Brezi i pandjeshmërisë së ACE'],
  shortage_long_factor: ['System short, party long', 'Sistemi me mungesë, pala me tepricë'],
  shortage_short_factor: ['System short, party short', 'Sistemi me mungesë, pala me mungesë'],
  shortage_service_factor: ['System short, balancing service', 'Sistemi me mungesë, shërbimi i balancimit'],
  surplus_long_factor: ['System long, party long', 'Sistemi me tepricë, pala me tepricë'],
  surplus_short_factor: ['System long, party short', 'Sistemi me tepricë, pala me mungesë'],
  surplus_service_factor: ['System long, balancing service', 'Sistemi me tepricë, shërbimi i balancimit'],
  balanced_long_factor: ['System balanced, party long', 'Sistemi në balancë, pala me tepricë'],
  balanced_short_factor: ['System balanced, party short', 'Sistemi në balancë, pala me mungesë'],
  balanced_service_factor: ['System balanced, balancing service', 'Sistemi në balancë, shërbimi i balancimit'],
  knx1: ['Knx1: long party, system long or both ways', 'Knx1: pala me tepricë, sistemi me tepricë ose i dyanshëm'],
  knx2: ['Knx2: short party, system long or both ways', 'Knx2: pala me mungesë, sistemi me tepricë ose i dyanshëm'],
  knx3: ['Knx3: system short', 'Knx3: sistemi me mungesë'],
  knx4: ['Knx4: system balanced', 'Knx4: sistemi në balancë'],
  knx5: ['Knx5: short party, on the average price', 'Knx5: pala me mungesë, mbi çmimin mesatar'],
  knx6: ['Knx6: long party, on the average price', 'Knx6: pala me tepricë, mbi çmimin mesatar'],
  incentive_on_absolute_price: ['Components taken of the absolute price', 'Komponentet mbi vlerën absolute të çmimit'],
  report_working_day: ['Working day of the statements', 'Dita e punës e pasqyrave'],
  dispute_working_days: ['Working days to dispute', 'Ditë pune për kundërshtim'],
  invoice_working_day: ['Working day of the invoices', 'Dita e punës e faturave'],
  netting_working_day: ['Working day of the netting statement', 'Dita e punës e pasqyrës së netimit'],
  payment_working_day: ['Working day of payment', 'Dita e punës e pagesës'],
  registration_working_days: [
    'From OST’s signature to the effective date',
    'Nga nënshkrimi i OST deri te hyrja në fuqi',
  ],
  day_ahead_opens: ['Day-ahead gate opens, the day before', 'Hapja e nominimit të ditës në avancë, një ditë para'],
  day_ahead_closes: ['Day-ahead gate closes, the day before', 'Mbyllja e nominimit të ditës në avancë, një ditë para'],
  intraday_opens: ['Intraday gate opens, the day before', 'Hapja e nominimit brenda ditës, një ditë para'],
  intraday_closes: ['Intraday gate closes, on the day', 'Mbyllja e nominimit brenda ditës, ditën e lëvrimit'],
  intraday_lead_minutes: [
    'Least time from an intraday change to its period',
    'Koha më e vogël nga ndryshimi brenda ditës te periudha',
  ],
  trm_base_mw: ['Reliability margin of one tie line', 'Marzhi i besueshmërisë për një linjë interkonjeksioni'],
  bids_per_product: ['Most bids of a party for one product', 'Numri më i madh i ofertave të një pale për një produkt'],
  transfer_days_before: [
    'Last day to transfer a right, before delivery',
    'Dita e fundit për transferimin e së drejtës, para lëvrimit',
  ],
  transfer_closes: ['Transfers close on that day at', 'Ora e mbylljes së transferimeve atë ditë'],
  income_share_percent: [
    'This operator’s share of auction income',
    'Pjesa e këtij operatori në të ardhurat e ankandeve',
  ],
  vat_percent: ['VAT', 'TVSH'],
  ...disputeParameters,
  ...paymentParameters,
  ...reserveParameters,
  ...dispatchParameters,
  ...balancingParameters,
  ...interconnectionParameters,
  ...controlParameters,
});
