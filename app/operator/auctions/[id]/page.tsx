import { auctionPage } from '@/app/_auctions/auction-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('auctions.auction');

export default auctionPage('/operator');
