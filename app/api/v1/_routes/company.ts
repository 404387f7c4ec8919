import type { RouteCall } from '@/app/_lib/respond';
import { readAttachment } from '@/app/_registrations/read-attachment';
import {
  attachToPartyApplication,
  detachFromPartyApplication,
  savePartyApplication,
  withdrawPartyApplication,
} from '@/lib/market/applications/edit';
import {
  describeOwnRegistration,
  downloadPartyApplicationForm,
  getPartyApplication,
} from '@/lib/market/applications/read-own';
import { startPartyApplication } from '@/lib/market/applications/start';
import { changeOwnDetails } from '@/lib/market/company/change-details';
import { getCompany } from '@/lib/market/company/get-company';
import { withdrawCompanyRequest } from '@/lib/market/company/make-request';
import { attachOwnSignedCopy } from '@/lib/market/registrations/attach-copy';
import { downloadAttachment, getRegistration } from '@/lib/market/registrations/read-registrations';
import { create, file, get, patch, post, put, remove } from '../_table/declare';
import {
  derived,
  flag,
  id,
  instant,
  keyed,
  made,
  maybeDay,
  maybeInstant,
  maybeText,
  named,
  number,
  oneOf,
  orNull,
  reason,
  snakeCase,
  text,
  validity,
} from '../_table/shapes';

const attachment = { id, kind: text, name: text, size: number, sha256: text, ...made };
const form = {
  reference: maybeText,
  status: text,
  content: { annex: text, subject: text, signers: [{ key: text, name: text }] },
  contentHash: text,
  signatures: keyed({ name: text, position: text, place: text, signedAt: instant }),
  operatorSignedOn: maybeDay,
  effectiveOn: maybeDay,
} as const;
const application = {
  number: text,
  status: oneOf('draft', 'submitted', 'returned', 'approved', 'refused', 'withdrawn'),
  annexes: [text],
} as const;
const details = {
  nipt: maybeText,
  eic: maybeText,
  registrationNumber: maybeText,
  country: maybeText,
  address: maybeText,
  licenceNumber: maybeText,
  representativeName: maybeText,
  representativeTitle: maybeText,
  bankName: maybeText,
  iban: maybeText,
  bic: maybeText,
  contactName: maybeText,
  contactEmail: maybeText,
  contactPhone: maybeText,
};
const fieldName = derived(text, snakeCase);
const withAttachment = { file: ({ request }: RouteCall<never>) => readAttachment(request) };
const asParty = { fixed: { visit: undefined } };

export const companyRoutes = [
  get('/company', getCompany, 'Your company’s details, requests and suspensions', {
    id,
    ...named,
    kind: text,
    ...validity,
    providerFrom: maybeDay,
    licenceExpiresOn: maybeDay,
    ...details,
    requests: [
      {
        id,
        kind: oneOf('bank', 'exit'),
        status: text,
        reason: text,
        iban: maybeText,
        lastDay: maybeDay,
        decision: maybeText,
        ...made,
      },
    ],
    suspensions: [{ reason: text, startsAt: instant, liftedAt: maybeInstant }],
  }),
  put('/company/details', changeOwnDetails, 'Change the address, representative, licence and contact'),
  post('/company/requests/{id}/withdraw', withdrawCompanyRequest, 'Withdraw a request that waits for OST'),
  get('/company/registration', describeOwnRegistration, 'Which annexes remain to be signed', {
    provider: flag,
    unsigned: [text],
    effectiveOn: maybeDay,
    application: orNull(application),
  }),

  get('/registrations/{id}', getRegistration, 'A form’s signatures and attachments', {
    id,
    ...form,
    intact: flag,
    reason: maybeText,
    attachments: [attachment],
    papers: [attachment],
  }),
  create(
    '/registrations/{id}/signed-copies',
    attachOwnSignedCopy,
    'Attach a scan of the form signed on paper',
    { id },
    withAttachment,
  ),
  file('/attachments/{id}', downloadAttachment, 'A file attached to a form or an application'),

  post('/application', startPartyApplication, 'Start an application for a further annex; it is signed on a screen'),
  get(
    '/application',
    getPartyApplication,
    'Your application, and what it still lacks',
    {
      ...application,
      values: { name: maybeText, licenceExpiresOn: maybeText, ...details },
      openFields: orNull([fieldName]),
      reasons: [reason],
      forms: [form],
      attachments: [attachment],
      events: [{ at: instant, status: text, byName: maybeText, message: maybeText }],
    },
    asParty,
  ),
  patch(
    '/application',
    savePartyApplication,
    'Fill in the draft; the answer says what is wrong with it',
    { reasons: [reason] },
    asParty,
  ),
  post('/application/withdraw', withdrawPartyApplication, 'Withdraw the application', null, asParty),
  create(
    '/application/attachments',
    attachToPartyApplication,
    'Attach a document',
    { id },
    { ...withAttachment, fixed: { visit: undefined, address: undefined } },
  ),
  remove('/application/attachments/{id}', detachFromPartyApplication, 'Remove a document', null, asParty),
  file('/application/forms/{annex}/pdf', downloadPartyApplicationForm, 'An annex as it stands', {
    fixed: { visit: undefined, document: 'pdf' },
  }),
  file('/application/forms/{annex}/content', downloadPartyApplicationForm, 'The text that is signed', {
    fixed: { visit: undefined, document: 'content' },
  }),
];
