/** A picture as plain shapes, so that a page and a PDF show the same one. */
export interface Drawing {
  /** What it shows, for a reader who cannot see it. */
  label: string;
  width: number;
  height: number;
  shapes: Shape[];
}

export const INKS = {
  text: '#16202c',
  muted: '#536173',
  rule: '#dfe4ea',
  ground: '#f5f7f9',
  tint: '#e9f1fa',
  accent: '#0b5cad',
  warn: '#7a4d00',
  bad: '#a3211b',
} as const;

export type Ink = keyof typeof INKS;
export type Point = readonly [x: number, y: number];

interface TextStyle {
  size: number;
  bold: boolean;
  anchor: 'start' | 'middle' | 'end';
}

export type Shape = { ink: Ink } & (
  | { kind: 'stroke'; points: Point[]; width: number; dashed: boolean }
  | { kind: 'area'; points: Point[] }
  /** `y` is its baseline. */
  | ({ kind: 'text'; text: string; x: number; y: number } & TextStyle)
);

export const stroke = (points: Point[], ink: Ink, width = 1, dashed = false): Shape => ({
  kind: 'stroke',
  points,
  ink,
  width,
  dashed,
});

export const area = (points: Point[], ink: Ink): Shape => ({ kind: 'area', points, ink });

export const words = (text: string, [x, y]: Point, ink: Ink = 'text', style: Partial<TextStyle> = {}): Shape => ({
  ...{ kind: 'text', text, x, y, ink, size: 11, bold: false, anchor: 'middle', ...style },
});
