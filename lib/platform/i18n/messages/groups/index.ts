import { defineMessages } from '../../define-messages';
import { annex } from './annex';
import { cascades } from './cascades';
import { notice, refusal, request } from './requests';

export const groups = defineMessages({
  annex,
  cascades,
  notice,
  refusal,
  request,
  lead: {
    alone: [
      'You settle your own imbalance. In a group, the members’ imbalances are netted before they are priced.',
      'Ju e shlyeni vetë disbalancën. Në një grup, disbalancat e anëtarëve netohen përpara se të vlerësohen.',
    ],
    leader: [
      'You lead your group, and settle its netted imbalance.',
      'Ju drejtoni grupin tuaj dhe shlyeni disbalancën e tij të netuar.',
    ],
    member: [
      'Your imbalance is netted with the group’s, and its leader settles for you.',
      'Disbalanca juaj netohet me atë të grupit dhe lideri shlyen për ju.',
    ],
  },
  alone: [
    'You are in no balancing group. Your company’s administrator can form one, or answer another party’s invitation here.',
    'Ju nuk jeni në asnjë grup balancimi. Administratori i shoqërisë suaj mund të formojë një ose t’i përgjigjet këtu ftesës së një pale tjetër.',
  ],
  name: ['The group’s name', 'Emri i grupit'],
  wishedOn: ['Earliest day', 'Dita më e hershme'],
  wishedHint: ['OST confirms this day or a later one.', 'OST konfirmon këtë ditë ose një të mëvonshme.'],
  invitees: ['Parties to invite', 'Palët që ftohen'],
  leavers: ['Members to remove', 'Anëtarët që hiqen'],
  invite: ['Send the invitation', 'Dërgo ftesën'],
  drawUp: ['Draw up the form', 'Harto formularin'],
  reasonGiven: ['Reason: {reason}', 'Arsyeja: {reason}'],
  start: {
    form: ['Form a group', 'Formo një grup'],
    join: ['Invite a party', 'Fto një palë'],
    leave: ['Leave the group', 'Largohu nga grupi'],
    remove: ['Remove a member', 'Hiq një anëtar'],
    leader: ['Hand over the lead', 'Dorëzo drejtimin'],
    dissolve: ['Dissolve the group', 'Shpërbëj grupin'],
  },
  explain: {
    form: [
      'You will lead the group. Once all have accepted, each signs Annex C, and OST confirms the date.',
      'Ju do ta drejtoni grupin. Pasi të pranojnë të gjithë, secili nënshkruan Aneksin C dhe OST konfirmon datën.',
    ],
    join: [
      'Once the invited have accepted, every member signs a new Annex C, and OST confirms the date.',
      'Pasi të pranojnë të ftuarit, çdo anëtar nënshkruan një Aneks C të ri dhe OST konfirmon datën.',
    ],
    leave: [
      'Only you sign. From the date that OST confirms, you settle your own imbalance.',
      'Nënshkruani vetëm ju. Nga data që konfirmon OST, e shlyeni vetë disbalancën tuaj.',
    ],
    remove: [
      'Those who stay sign a new Annex C. If only you stay, the group ends.',
      'Ata që mbeten nënshkruajnë një Aneks C të ri. Nëse mbeteni vetëm ju, grupi pushon.',
    ],
    leader: [
      'Every member signs a new Annex C. You stay in the group as a member.',
      'Çdo anëtar nënshkruan një Aneks C të ri. Ju mbeteni në grup si anëtar.',
    ],
    dissolve: [
      'Only you sign. From the date that OST confirms, each party settles its own imbalance.',
      'Nënshkruani vetëm ju. Nga data që konfirmon OST, çdo palë e shlyen vetë disbalancën e saj.',
    ],
  },
  summary: {
    form: ['{proposer} forms a group with {parties}', '{proposer} formon një grup me {parties}'],
    join: [
      '{parties} {count, plural, one {joins} other {join}} the group',
      '{parties} {count, plural, one {hyn} other {hyjnë}} në grup',
    ],
    leave: ['{parties} leaves the group', '{parties} largohet nga grupi'],
    remove: [
      '{parties} {count, plural, one {is} other {are}} removed from the group',
      '{parties} {count, plural, one {hiqet} other {hiqen}} nga grupi',
    ],
    leader: ['{parties} takes over the lead from {proposer}', '{parties} merr drejtimin nga {proposer}'],
    dissolve: ['{proposer} dissolves the group', '{proposer} shpërbën grupin'],
  },
  history: {
    title: ['Timeline', 'Kronologjia'],
    formed: ['Formed by {parties}', 'Formohet nga {parties}'],
    joined: ['Joined by {parties}', 'Anëtarësim: {parties}'],
    left: ['Left by {parties}', 'Largim: {parties}'],
    led: ['Led by {parties}', 'Drejtohet nga {parties}'],
    dissolved: ['Dissolved', 'Shpërbëhet'],
  },
  figures: {
    leader: ['The members’ imbalances', 'Disbalancat e anëtarëve'],
    member: ['Your share of the group’s imbalance', 'Pjesa juaj në disbalancën e grupit'],
    lead: ['For the days of membership only.', 'Vetëm për ditët e anëtarësisë.'],
    soFar: ['{month}, preliminary', '{month}, paraprake'],
    statement: ['Open the statement', 'Hap pasqyrën'],
    readings: ['The members’ readings', 'Leximet e anëtarëve'],
  },
});

export const groupActions = defineMessages({
  proposeGroupChange: ['Asked for a change of a balancing group', 'Kërkoi një ndryshim të një grupi balancimi'],
  acceptGroupInvitation: ['Accepted an invitation to a group', 'Pranoi një ftesë në një grup'],
  signGroupRequest: ['Signed an Annex C', 'Nënshkroi një Aneks C'],
  declineGroupRequest: ['Declined a group’s request', 'Nuk pranoi kërkesën e një grupi'],
  withdrawGroupRequest: ['Withdrew a group’s request', 'Tërhoqi kërkesën e një grupi'],
  refuseGroupRequest: ['Refused a group’s request', 'Refuzoi kërkesën e një grupi'],
  confirmGroupRequest: ['Confirmed an Annex C', 'Konfirmoi një Aneks C'],
  saveCascade: ['Registered or changed a cascade', 'Regjistroi ose ndryshoi një kaskadë'],
  warnDownstream: ['Warned the plants downstream', 'Njoftoi centralet në rrjedhën e poshtme'],
});
