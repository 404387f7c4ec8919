import { ATTACHMENT_LIMITS } from '@/lib/formats/annex/attachment-type';
import { attachmentTooLarge } from '@/lib/market/registrations/attachments';
import { readBody } from '../_lib/read-document-body';

export const readAttachment = (request: Request) => readBody(request, ATTACHMENT_LIMITS.bytes, attachmentTooLarge);
