import type { Step } from '../story/steps';

export const delegationSteps = (): Step[] => [];
