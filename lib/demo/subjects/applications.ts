import type { Step } from '../story/steps';

export const applicationSteps = (): Step[] => [];
