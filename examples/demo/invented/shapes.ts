// SVG shapes as text, on a 600 by 400 picture.
const n = Math.round;

export const rect = (x: number, y: number, width: number, height: number, fill: string, radius = 0) =>
  `<rect x="${n(x)}" y="${n(y)}" width="${n(width)}" height="${n(height)}" rx="${radius}" fill="${fill}"/>`;

export const oval = (x: number, y: number, across: number, down: number, fill: string) =>
  `<ellipse cx="${n(x)}" cy="${n(y)}" rx="${n(across)}" ry="${n(down)}" fill="${fill}"/>`;

export const polygon = (points: number[], fill: string) =>
  `<polygon points="${points.map(n).join(' ')}" fill="${fill}"/>`;

export const times = (count: number, draw: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => draw(index)).join('');

/** A framed window with glazing bars. */
export function pane(
  x: number,
  y: number,
  width: number,
  height: number,
  glass: string,
  frame = '#fbf8f1',
): string {
  return (
    rect(x - 3, y - 3, width + 6, height + 7, frame, 1) +
    rect(x, y, width, height, glass) +
    polygon([x, y, x + width * 0.7, y, x, y + height * 0.7], '#ffffff2a') +
    rect(x + width / 2 - 1, y, 2, height, frame) +
    rect(x, y + height * 0.45, width, 2, frame)
  );
}

export const picture = (content: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400" viewBox="0 0 600 400">${content}</svg>`;

export const asDataUrl = (svg: string) => `data:image/svg+xml,${encodeURIComponent(svg)}`;
