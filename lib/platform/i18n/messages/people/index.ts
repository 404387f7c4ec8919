import { defineMessages } from '../../define-messages';
import { delegations } from './delegations';
import { mail, notice } from './notices';
import { refusal } from './refusals';
import { colleagues, reset, secondFactor, signIns } from './screens';

export const people = defineMessages({ colleagues, delegations, mail, notice, refusal, reset, secondFactor, signIns });

export const peopleActions = defineMessages({
  givePassword: ['Gave the password, before the code', 'Dha fjalëkalimin, para kodit'],
  requestPasswordReset: ['Mailed a link for a lost password', 'Dërgoi një lidhje për fjalëkalimin e harruar'],
  enrolSecondFactor: ['Set up an authenticator app', 'Lidhi një aplikacion autentikimi'],
  removeSecondFactor: ['Turned two-step sign-in off', 'Çaktivizoi hyrjen me dy hapa'],
  resetSecondFactor: ['Reset a user’s two-step sign-in', 'Rivendosi hyrjen me dy hapa të një përdoruesi'],
  renewRecoveryCodes: ['Made new recovery codes', 'Krijoi kode të reja rikuperimi'],
  endSignIn: ['Ended a sign-in', 'Mbylli një hyrje'],
  endOtherSignIns: ['Ended their other sign-ins', 'Mbylli hyrjet e tjera të veta'],
  grantDelegation: ['Delegated to another party', 'I delegoi një pale tjetër'],
  revokeDelegation: ['Ended a delegation', 'Përfundoi një delegim'],
});
