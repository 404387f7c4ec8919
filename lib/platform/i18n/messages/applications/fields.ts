import { defineMessages } from '../../define-messages';

/** A company's details, by the names of their fields. */
export const fieldLabels = defineMessages({
  role: ['Registers as', 'Regjistrohet si'],
  name: ['Company name', 'Emri i shoqërisë'],
  kind: ['Main activity', 'Veprimtaria kryesore'],
  country: ['Country of registration', 'Shteti i regjistrimit'],
  nipt: ['NIPT', 'NIPT'],
  registrationNumber: ['Foreign registration number', 'Numri i huaj i regjistrimit'],
  eic: ['EIC', 'EIC'],
  address: ['Registered address', 'Adresa e selisë'],
  licenceNumber: ['Licence number', 'Numri i licencës'],
  licenceExpiresOn: ['Licence valid until', 'Licenca vlen deri më'],
  representativeName: ['Legal representative', 'Përfaqësuesi ligjor'],
  representativeTitle: ['Representative’s position', 'Pozicioni i përfaqësuesit'],
  bankName: ['Bank', 'Banka'],
  iban: ['IBAN', 'IBAN'],
  bic: ['BIC (SWIFT)', 'BIC (SWIFT)'],
  contactName: ['Contact person', 'Personi i kontaktit'],
  contactEmail: ['Contact e-mail', 'E-maili i kontaktit'],
  contactPhone: ['Contact telephone', 'Telefoni i kontaktit'],
  applicantName: ['Applicant’s full name', 'Emri dhe mbiemri i aplikuesit'],
});
