'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import {
  discardAnnouncement,
  draftAnnouncement,
  editAnnouncement,
  publishAnnouncement,
  withdrawAnnouncement,
} from '@/lib/market/publication/change-announcements';

export async function draftAction(_: FormState, form: FormData) {
  return submit(draftAnnouncement, form, ({ id }) => ({ redirect: `/operator/announcements/${id}` }));
}

export async function editAction(_: FormState, form: FormData) {
  return submit(editAnnouncement, form);
}

export async function publishAction(_: FormState, form: FormData) {
  return submit(publishAnnouncement, form);
}

export async function discardAction(_: FormState, form: FormData) {
  return submit(discardAnnouncement, form, () => ({ redirect: '/operator/announcements' }));
}

export async function withdrawAction(_: FormState, form: FormData) {
  return submit(withdrawAnnouncement, form);
}
