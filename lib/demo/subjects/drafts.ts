import type { Step } from '../story/steps';

export const draftSteps = (): Step[] => [];
