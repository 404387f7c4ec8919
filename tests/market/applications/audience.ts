export default {
  participant: ['downloadAttachment', 'downloadRegistration', 'getRegistration', 'listRegistrations'],
  companyAdmin: ['attachOwnSignedCopy'],
};
