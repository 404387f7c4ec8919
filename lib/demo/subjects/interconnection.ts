import type { Step } from '../story/steps';

export const interconnectionSteps = (): Step[] => [];
