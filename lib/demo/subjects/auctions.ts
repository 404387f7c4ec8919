import type { Step } from '../story/steps';

export const auctionSteps = (): Step[] => [];
