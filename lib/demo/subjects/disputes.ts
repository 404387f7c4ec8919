import type { Step } from '../story/steps';

export const disputeSteps = (): Step[] => [];
