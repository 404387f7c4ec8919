import type { Step } from '../story/steps';

export const groupSteps = (): Step[] => [];
