import { defineMessages } from '../../define-messages';

export const home = defineMessages({
  lead: [
    'For the last twelve months, unless a year is named. Each question opens to its figures and records.',
    'Për dymbëdhjetë muajt e fundit, kur nuk përmendet viti. Çdo pyetje hap shifrat dhe dokumentet e veta.',
  ],
  deadlines: [
    'Deadlines kept: {kept}. Missed: {missed}. Manual interventions: {manual}.',
    'Afate të respektuara: {kept}. Të shkelura: {missed}. Ndërhyrje manuale: {manual}.',
  ],
  imbalance: [
    '{name} causes the most, {share}% of the volume. {count, plural, =0 {No party leans} one {One party leans} other {{count} parties lean}} to one side.',
    'Më shumë shkakton {name}, {share}% të vëllimit. {count, plural, =0 {Asnjë palë nuk ka} one {Një palë ka} other {{count} palë kanë}} anësi të qëndrueshme.',
  ],
  noImbalance: ['No imbalance has been published.', 'Nuk është publikuar asnjë disbalancë.'],
  auctions: [
    '{congested}% of the hours sold were congested, at a mean price of {price} EUR/MWh.',
    '{congested}% e orëve të shitura kishin kongjestion, me çmim mesatar {price} EUR/MWh.',
  ],
  unused: ['{unused}% of the rights held were not nominated.', '{unused}% e të drejtave të mbajtura nuk u nominuan.'],
  noAuctions: ['No auction has cleared.', 'Nuk ka përfunduar asnjë ankand.'],
  whatIf: [
    'In your last trial ({changes}) the balancing account {effect}.',
    'Në provën tuaj të fundit ({changes}) llogaria e balancimit {effect}.',
  ],
  noWhatIf: [
    'Settle published months again under other rules, and see who gains and loses.',
    'Rillogaritni muajt e publikuar me rregulla të tjera, dhe shihni kush fiton e kush humbet.',
  ],
  audit: [
    'The newest {checked} of its {entries} entries were checked just now, and are intact.',
    'Sapo u kontrolluan {checked} regjistrimet më të reja nga {entries} gjithsej, dhe janë të paprekura.',
  ],
});
