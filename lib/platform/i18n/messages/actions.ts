import { defineMessages } from '../define-messages';
import { applicationActions } from './applications';
import { auctionActions } from './auctions';
import { capacityActions } from './capacity';
import { companyActions } from './company';
import { exchangeActions } from './exchange';
import { groupActions } from './groups';
import { incomeActions } from './income';
import { jobActions } from './jobs';
import { meteringActions } from './metering';
import { nominateActions } from './nominate';
import { noticeActions } from './notices';
import { peopleActions } from './people';
import { rightActions } from './rights';
import { scheduleActions } from './schedules';
import { disputeActions } from './disputes';
import { billingActions } from './billing';
import { paymentActions } from './payments';
import { publicationActions } from './publication';
import { insightActions } from './insight';
import { reserveActions } from './reserves';
import { dispatchActions } from './dispatch';
import { balancingActions } from './balancing';
import { studyActions } from './studies';
import { interconnectionActions } from './interconnection';
import { controlActions } from './control';

/** What the audit trail says of each command. The trail stores these keys, so they never change. */
export const actions = defineMessages({
  ...applicationActions,
  ...auctionActions,
  ...capacityActions,
  ...companyActions,
  ...exchangeActions,
  ...groupActions,
  ...incomeActions,
  ...jobActions,
  ...meteringActions,
  ...nominateActions,
  ...noticeActions,
  ...peopleActions,
  ...rightActions,
  ...scheduleActions,
  ...disputeActions,
  ...billingActions,
  ...paymentActions,
  ...publicationActions,
  ...insightActions,
  ...reserveActions,
  ...dispatchActions,
  ...balancingActions,
  ...studyActions,
  ...interconnectionActions,
  ...controlActions,
  signIn: ['Signed in', 'Hyri në portal'],
  signOut: ['Signed out', 'Doli nga portali'],
  receiveUpload: ['Uploaded a file', 'Ngarkoi një skedar'],
  mapUpload: ['Mapped a file’s columns', 'Lidhi kolonat e një skedari'],
  previewUpload: ['Checked a file', 'Kontrolloi një skedar'],
  requestSave: ['Confirmed a file', 'Konfirmoi një skedar'],
  saveUpload: ['Saved a file’s data', 'Ruajti të dhënat e një skedari'],
  discardUpload: ['Discarded a file', 'Hodhi poshtë një skedar'],
  confirmNone: ['Confirmed zero trades or orders', 'Konfirmoi zero tregtime ose urdhra'],
  withdrawValues: ['Withdrew saved values', 'Tërhoqi vlera të ruajtura'],
  requestRun: ['Started a settlement run', 'Nisi një llogaritje'],
  calculateRun: ['Calculated a settlement run', 'Kreu një llogaritje'],
  discardRun: ['Discarded a settlement run', 'Hodhi poshtë një llogaritje'],
  publishRun: ['Published a settlement run', 'Publikoi një llogaritje'],
  calculatePreliminary: ['Calculated preliminary figures', 'Llogariti shifrat paraprake'],
  inviteUser: ['Invited a user', 'Ftoi një përdorues'],
  renewLink: ['Made a new password link', 'Krijoi një lidhje të re për fjalëkalimin'],
  acceptInvitation: ['Set a password through a link', 'Vendosi fjalëkalimin përmes një lidhjeje'],
  changeUser: ['Changed a user', 'Ndryshoi një përdorues'],
  disableUser: ['Disabled a user', 'Çaktivizoi një përdorues'],
  enableUser: ['Enabled a user', 'Aktivizoi një përdorues'],
  changePassword: ['Changed their password', 'Ndryshoi fjalëkalimin'],
  createToken: ['Created an API token', 'Krijoi një token API'],
  revokeToken: ['Revoked an API token', 'Revokoi një token API'],
  setParameter: ['Set a parameter', 'Caktoi një parametër'],
  decideHoliday: ['Changed the days off', 'Ndryshoi ditët e pushimit'],
  settleEid: ['Entered the decreed day of an Eid', 'Regjistroi ditën e shpallur të Bajramit'],
  addParty: ['Added a party', 'Shtoi një palë'],
  editParty: ['Changed a party', 'Ndryshoi një palë'],
  addGroup: ['Added a balancing group', 'Shtoi një grup balancimi'],
  renameGroup: ['Renamed a balancing group', 'Riemërtoi një grup balancimi'],
  addMembership: ['Added a member to a group', 'Shtoi një anëtar në një grup'],
  editMembership: ['Changed a membership', 'Ndryshoi një anëtarësi'],
  removeMembership: ['Removed a membership', 'Hoqi një anëtarësi'],
  changeLeader: ['Changed a group’s leader', 'Ndërroi liderin e një grupi'],
  addPoint: ['Added a metering point', 'Shtoi një pikë matjeje'],
  editPoint: ['Changed a metering point', 'Ndryshoi një pikë matjeje'],
  movePoint: ['Moved a metering point to another party', 'Kaloi një pikë matjeje te një palë tjetër'],
  addAssignment: ['Assigned a metering point', 'Caktoi një pikë matjeje'],
  editAssignment: ['Changed a point’s assignment', 'Ndryshoi caktimin e një pike'],
  removeAssignment: ['Removed a point’s assignment', 'Hoqi caktimin e një pike'],
  addProfile: ['Added a standard profile', 'Shtoi një profil standard'],
  renameProfile: ['Renamed a standard profile', 'Riemërtoi një profil standard'],
  saveShape: ['Saved a profile’s shape', 'Ruajti kurbën e një profili'],
  removeShape: ['Removed a profile’s shape', 'Hoqi kurbën e një profili'],
  enterRate: ['Entered an exchange rate', 'Regjistroi një kurs këmbimi'],
  moveClock: ['Moved the demo’s clock', 'Lëvizi orën e demonstrimit'],
});
