'use server';

import { submit } from '@/app/_lib/submit';
import { hrefOf } from '@/components/ui/address';
import type { FormState } from '@/components/ui/form-state';
import { answerOrder } from '@/lib/market/dispatch/answer-order';
import { changeOrder, placeOrders } from '@/lib/market/dispatch/place-orders';
import { proposeSplit } from '@/lib/market/dispatch/propose-split';
import {
  agreeCapacity,
  confirmExecution,
  confirmReceipt,
  sendRequest,
  withdrawOrder,
} from '@/lib/market/dispatch/take-steps';
import { cutOrder, recordDelivery } from '@/lib/market/dispatch/watch-delivery';
import { requireUser } from '../_lib/caller';

const NEED = ['product', 'direction', 'mw', 'day', 'from', 'until', 'method', 'byTelephone', 'servesId'];

const deskPath = async (): Promise<string> =>
  (await requireUser()).role === 'neighbour' ? '/neighbour/dispatch' : '/operator/dispatch';

/** The form, with its fields `list.0.name`, `list.1.name` and so on as a list. */
function withRows<Input>(form: FormData, list: string): Input {
  const rows = new Map<string, Map<string, FormDataEntryValue>>();
  for (const [key, value] of form) {
    const [name, index, part] = key.split('.');
    if (name !== list || !index || !part) continue;
    rows.set(index, (rows.get(index) ?? new Map<string, FormDataEntryValue>()).set(part, value));
  }
  const ordered = [...rows].sort(([a], [b]) => Number(a) - Number(b)).map(([, row]) => Object.fromEntries(row));
  return { ...Object.fromEntries(form), [list]: ordered.map((row) => ({ ...row, mw: row.mw || '0' })) } as Input;
}

export async function proposeSplitAction(_: FormState, form: FormData) {
  const query = Object.fromEntries(NEED.map((name) => [name, String(form.get(name) ?? '')]));
  return submit(proposeSplit, form, async () => ({ redirect: hrefOf({ path: `${await deskPath()}/new`, query }) }));
}

export async function placeOrdersAction(_: FormState, form: FormData) {
  const input = withRows<Parameters<typeof placeOrders>[1]>(form, 'lines');
  return submit(placeOrders, input, async () => ({ redirect: await deskPath() }));
}

export async function changeOrderAction(_: FormState, form: FormData) {
  return submit(changeOrder, form, async ({ orders }) => ({ redirect: `${await deskPath()}/${orders[0]!.id}` }));
}

export async function agreeCapacityAction(_: FormState, form: FormData) {
  return submit(agreeCapacity, form);
}

export async function sendRequestAction(_: FormState, form: FormData) {
  return submit(sendRequest, form);
}

export async function answerOrderAction(_: FormState, form: FormData) {
  return submit(answerOrder, withRows<Parameters<typeof answerOrder>[1]>(form, 'units'));
}

export async function confirmReceiptAction(_: FormState, form: FormData) {
  return submit(confirmReceipt, form);
}

export async function confirmExecutionAction(_: FormState, form: FormData) {
  return submit(confirmExecution, form);
}

export async function withdrawOrderAction(_: FormState, form: FormData) {
  return submit(withdrawOrder, form);
}

export async function recordDeliveryAction(_: FormState, form: FormData) {
  return submit(recordDelivery, form);
}

export async function cutOrderAction(_: FormState, form: FormData) {
  return submit(cutOrder, form);
}
