export default {
  participant: ['getCompany'],
  companyAdmin: ['changeOwnDetails', 'requestBankChange', 'requestExit', 'withdrawCompanyRequest'],
};
