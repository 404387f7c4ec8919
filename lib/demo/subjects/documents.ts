import type { Step } from '../story/steps';

export const documentSteps = (): Step[] => [];
