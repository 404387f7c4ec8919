/** Who, besides OST's desk, may call a use case. Each subject's folder has a file like this one. */
export default {
  anyone: ['acceptInvitation', 'describeInvitation', 'describeMarket', 'describeRules', 'listDeadlines'],
  signedIn: ['changePassword', 'createToken', 'listTokens', 'revokeToken', 'signOut'],
  participant: ['downloadStatement', 'explainPeriod', 'getStatement', 'listStatements'],
};
