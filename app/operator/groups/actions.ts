'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import {
  addGroup,
  addMembership,
  changeLeader,
  editMembership,
  removeMembership,
  renameGroup,
} from '@/lib/market/registers/change-groups';

export async function addGroupAction(_: FormState, form: FormData) {
  return submit(addGroup, form, ({ id }) => ({ redirect: `/operator/groups/${id}` }));
}

export async function renameGroupAction(_: FormState, form: FormData) {
  return submit(renameGroup, form);
}

export async function addMembershipAction(_: FormState, form: FormData) {
  return submit(addMembership, form);
}

export async function editMembershipAction(_: FormState, form: FormData) {
  return submit(editMembership, form);
}

export async function removeMembershipAction(_: FormState, form: FormData) {
  return submit(removeMembership, form);
}

export async function changeLeaderAction(_: FormState, form: FormData) {
  return submit(changeLeader, form);
}
