import type { Step } from '../story/steps';

export const dispatchSteps = (): Step[] => [];
