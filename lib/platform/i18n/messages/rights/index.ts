import { defineMessages } from '../../define-messages';
import { pages } from './pages';
import { notice, refusal } from './refusal';

export const rights = defineMessages({ ...pages, notice, refusal });

export const rightActions = defineMessages({
  importRights: ['Imported capacity rights', 'Importoi të drejta kapaciteti'],
  revokeImport: ['Took back imported rights', 'Tërhoqi të drejta të importuara'],
  offerTransfer: ['Offered to transfer rights', 'Ofroi transferimin e të drejtave'],
  acceptTransfer: ['Accepted a transfer of rights', 'Pranoi një transferim të drejtash'],
  declineTransfer: ['Declined a transfer of rights', 'Refuzoi një transferim të drejtash'],
  withdrawTransfer: ['Withdrew a transfer of rights', 'Tërhoqi një transferim të drejtash'],
  expireTransfer: ['Closed a transfer that was not accepted in time', 'Mbylli një transferim të papranuar në kohë'],
  returnRights: ['Returned yearly rights', 'Ktheu të drejta vjetore'],
  takeBackReturn: ['Took back returned rights', 'Rimori të drejta të kthyera'],
  restoreReturn: ['Gave back returned rights that no auction took', 'Riktheu të drejtat që nuk i mori asnjë ankand'],
  releaseRights: ['Released rights that were not nominated', 'Liroi të drejtat e panominuara'],
  curtailRights: ['Curtailed rights', 'Kufizoi të drejta'],
  postBoardNotice: ['Posted a notice on the board', 'Vendosi një njoftim në tabelë'],
  removeBoardNotice: ['Removed a notice from the board', 'Hoqi një njoftim nga tabela'],
});
