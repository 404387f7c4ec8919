import type { Step } from '../story/steps';

export const billingSteps = (): Step[] => [];
