import type { Step } from '../story/steps';

export const paymentSteps = (): Step[] => [];
