import { areaLayout } from '../_lib/area-layout';

export default areaLayout();
