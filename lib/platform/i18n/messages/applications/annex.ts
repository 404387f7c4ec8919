import { defineMessages } from '../../define-messages';

/** The words of new forms. A form that is signed keeps its own copy. */
export const annex = defineMessages({
  A1: {
    title: ['Registration of a balance responsible party', 'Regjistrimi i palës përgjegjëse për balancim'],
    capacity: ['a balance responsible party (BRP)', 'palë përgjegjëse për balancim (PPB)'],
    scope: ['how its imbalances are settled', 'mënyrën si shlyhen disbalancat e saj'],
  },
  A2: {
    title: ['Registration of a balancing service provider', 'Regjistrimi i ofruesit të shërbimit të balancimit'],
    capacity: ['a balancing service provider (BSP)', 'ofrues i shërbimit të balancimit (OShB)'],
    scope: ['the balancing services that it provides', 'shërbimet e balancimit që ajo ofron'],
  },
  declaration: ['Declaration', 'Deklarata'],
  confirms: [
    '{company}, the market participant described above, whose legal representative is {representative}, confirms with this signature that it registers with OST as {capacity} under the Interim Balancing Rules.',
    '{company}, pjesëmarrësi i tregut i përshkruar më sipër, me përfaqësues ligjor {representative}, vërteton me këtë nënshkrim se regjistrohet pranë OST si {capacity} sipas Rregullave të Përkohshme të Balancimit.',
  ],
  terms: [
    'Those Rules are the contract between the company and OST for its part in the balancing mechanism and for {scope}.',
    'Këto Rregulla janë kontrata mes shoqërisë dhe OST për pjesëmarrjen e saj në mekanizmin e balancimit dhe për {scope}.',
  ],
  copies: [
    'The company signs first and OST after it. Each then holds an original that bears both signatures.',
    'Shoqëria nënshkruan e para dhe OST pas saj. Më pas secila mban një origjinal me të dyja nënshkrimet.',
  ],
  effect: [
    'Counting from the day on which OST signs, the company is registered after {days, plural, one {# working day} other {# working days}}.',
    'Duke numëruar nga dita kur nënshkruan OST, shoqëria quhet e regjistruar pas {days, plural, one {# dite pune} other {# ditësh pune}}.',
  ],
  application: ['This form belongs to application {number}.', 'Ky formular i përket aplikimit {number}.'],
});
