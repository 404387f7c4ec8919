export default {
  participant: ['getOwnGroups', 'listGroupRequests', 'getGroupRequest', 'listCascades'],
  trader: ['warnDownstream'],
  companyAdmin: [
    ...['listInvitableParties', 'proposeGroupChange', 'acceptGroupInvitation'],
    ...['signGroupRequest', 'declineGroupRequest', 'withdrawGroupRequest'],
  ],
};
