import { defineMessages } from '../../define-messages';

export const annex = defineMessages({
  title: ['Aggregation of schedules in a balancing group', 'Agregimi i skeduleve në grupin e balancimit'],
  subject: ['Subject', 'Objekti'],
  opening: [
    'The undersigned act for these balance responsible parties:',
    'Të nënshkruarit veprojnë në emër të këtyre palëve përgjegjëse për balancim:',
  ],
  noticeOpening: [
    'The group consists of these balance responsible parties:',
    'Grupi përbëhet nga këto palë përgjegjëse për balancim:',
  ],
  party: ['Balance responsible party {number}: {code}', 'Pala përgjegjëse për balancim {number}: {code}'],
  noPoints: ['It has no metering points.', 'Nuk ka pika matjeje.'],
  agreement: ['Agreement', 'Marrëveshja'],
  agree: [
    'These parties agree to be one balancing group, whose imbalances are settled as those of a single balance responsible party. They name as its leader, to represent them in scheduling and in that settlement:',
    'Këto palë bien dakord të jenë një grup balancimi, disbalancat e të cilit shlyhen si të një pale të vetme përgjegjëse për balancim. Si lider, që i përfaqëson në skedulim dhe në këtë shlyerje, ato caktojnë:',
  ],
  notice: ['Notice', 'Njoftimi'],
  leaves: [
    'From the effective date these are no longer in the group, and answer for their own imbalances: {parties}. If fewer than two parties remain, the group ends. Earlier days are settled within the group.',
    'Nga data e hyrjes në fuqi, këto palë nuk janë më në grup dhe përgjigjen vetë për disbalancat e tyre: {parties}. Nëse mbeten më pak se dy palë, grupi pushon. Ditët e mëparshme shlyhen brenda grupit.',
  ],
  dissolves: [
    'From the effective date the group ends, and each party answers for its own imbalances. Earlier days are settled within the group.',
    'Nga data e hyrjes në fuqi grupi pushon dhe çdo palë përgjigjet vetë për disbalancat e saj. Ditët e mëparshme shlyhen brenda grupit.',
  ],
  effect: [
    'This form takes effect at the start of the day that OST confirms, under Article 5 of the Interim Balancing Rules.',
    'Ky formular hyn në fuqi në fillim të ditës që konfirmon OST, sipas nenit 5 të Rregullave të Përkohshme të Balancimit.',
  ],
});
