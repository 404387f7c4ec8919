'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import {
  addAssignment,
  addPoint,
  editAssignment,
  editPoint,
  movePoint,
  removeAssignment,
} from '@/lib/market/registers/change-points';

export async function addPointAction(_: FormState, form: FormData) {
  return submit(addPoint, form, ({ id }) => ({ redirect: `/operator/points/${id}` }));
}

export async function editPointAction(_: FormState, form: FormData) {
  return submit(editPoint, form);
}

export async function movePointAction(_: FormState, form: FormData) {
  return submit(movePoint, form);
}

export async function addAssignmentAction(_: FormState, form: FormData) {
  return submit(addAssignment, form);
}

export async function editAssignmentAction(_: FormState, form: FormData) {
  return submit(editAssignment, form);
}

export async function removeAssignmentAction(_: FormState, form: FormData) {
  return submit(removeAssignment, form);
}
