/** Where an area keeps its uploads: OST's desk, or a distribution operator's own pages. */
export const UPLOADS_PATH = { operator: '/operator/uploads', participant: '/portal/points/uploads' } as const;

export type UploadArea = keyof typeof UPLOADS_PATH;
