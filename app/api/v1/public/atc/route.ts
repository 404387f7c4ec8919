import { seriesRoute } from '../series-route';

export const GET = seriesRoute('atc');
