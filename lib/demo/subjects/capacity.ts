import type { Step } from '../story/steps';

export const capacitySteps = (): Step[] => [];
