import type { Step } from '../story/steps';

export const balancingSteps = (): Step[] => [];
