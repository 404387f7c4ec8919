'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { addContract, addVirtualLine, endContract } from '@/lib/market/reserves/change-contracts';
import { decideOffer, makeOffer, withdrawOffer } from '@/lib/market/reserves/change-offers';
import { decideUnit, registerUnit, withdrawUnit } from '@/lib/market/reserves/change-units';
import { correctContract, voidContract } from '@/lib/market/reserves/correct-contracts';
import { setRequirement } from '@/lib/market/reserves/dimensioning';
import { submitEnergyBids } from '@/lib/market/reserves/submit-bids';

const withList = <Input>(form: FormData, name: string) =>
  ({ ...Object.fromEntries(form), [name]: form.getAll(name) }) as Input;

export async function registerUnitAction(_: FormState, form: FormData) {
  return submit(registerUnit, withList<Parameters<typeof registerUnit>[1]>(form, 'products'));
}

export async function decideUnitAction(_: FormState, form: FormData) {
  return submit(decideUnit, form);
}

export async function withdrawUnitAction(_: FormState, form: FormData) {
  return submit(withdrawUnit, form);
}

export async function makeOfferAction(_: FormState, form: FormData) {
  return submit(makeOffer, withList<Parameters<typeof makeOffer>[1]>(form, 'unitIds'));
}

export async function decideOfferAction(_: FormState, form: FormData) {
  return submit(decideOffer, form);
}

export async function withdrawOfferAction(_: FormState, form: FormData) {
  return submit(withdrawOffer, form);
}

export async function addContractAction(_: FormState, form: FormData) {
  return submit(addContract, withList<Parameters<typeof addContract>[1]>(form, 'unitIds'));
}

export async function endContractAction(_: FormState, form: FormData) {
  return submit(endContract, form);
}

export async function correctContractAction(_: FormState, form: FormData) {
  return submit(correctContract, form);
}

export async function voidContractAction(_: FormState, form: FormData) {
  return submit(voidContract, form);
}

export async function addVirtualLineAction(_: FormState, form: FormData) {
  return submit(addVirtualLine, form);
}

export async function setRequirementAction(_: FormState, form: FormData) {
  return submit(setRequirement, form);
}

/** What is not a grid's JSON becomes no list of bids, which the use case refuses. */
function bidsOf(form: FormData): unknown {
  try {
    const cells = JSON.parse(String(form.get('cells'))) as Record<string, string[]>;
    const slots = JSON.parse(String(form.get('slots'))) as { name: string }[];
    return slots.map((slot) => ({ ...slot, mw: cells[`mw ${slot.name}`], eurMwh: cells[`price ${slot.name}`] }));
  } catch {
    return undefined;
  }
}

export async function submitEnergyBidsAction(_: FormState, form: FormData) {
  const input = { ...Object.fromEntries(form), minutes: Number(form.get('minutes')), bids: bidsOf(form) };
  return submit(submitEnergyBids, input as Parameters<typeof submitEnergyBids>[1], ({ version }, { t }) => ({
    notice: t('reserves.bids.saved', { version: String(version) }),
  }));
}
