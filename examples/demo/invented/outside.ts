import type { Random } from './random.js';
import { oval, pane, polygon, rect, times } from './shapes.js';

const ground = 325;
const scenes = [
  {
    sky: ['#9cc9e6', '#e6f2f3'],
    hills: ['#b3cfc6', '#94bb9f'],
    grass: '#7fae78',
    leaves: ['#4f8a5d', '#659e66'],
    glass: '#5f8499',
  },
  {
    sky: ['#eeb9a0', '#fcebcf'],
    hills: ['#d8b9a8', '#b5ab8b'],
    grass: '#97a56c',
    leaves: ['#5f7d50', '#7b9255'],
    glass: '#f7d58b',
  },
  {
    sky: ['#b9d3dc', '#f6efdc'],
    hills: ['#cfc9ae', '#c0b582'],
    grass: '#a9ad6a',
    leaves: ['#c9773a', '#dca046'],
    glass: '#62808c',
  },
  {
    sky: ['#5b6b9e', '#e8b9ac'],
    hills: ['#8b87a8', '#66798c'],
    grass: '#587a69',
    leaves: ['#33584f', '#416a5a'],
    glass: '#ffd98a',
  },
  {
    sky: ['#7fbbe0', '#d9eef5'],
    hills: ['#8fbfd0', '#a3c79b'],
    grass: '#8cba78',
    leaves: ['#e7b3bd', '#5d9a62'],
    glass: '#55788f',
  },
];
const walls = [
  '#f4ede0',
  '#e9d3a7',
  '#c9765a',
  '#a9c0c4',
  '#b9c4a5',
  '#e8bfae',
  '#5f7886',
  '#fbf7ef',
  '#a85847',
];
const roofs = ['#4a515c', '#9c4f3a', '#39474a', '#6f5646', '#b5683f'];
const doors = ['#1f5c52', '#a83a32', '#27405f', '#d9a23a', '#3a3330'];
const shade = '#0000001c';

interface Paint {
  random: Random;
  wall: string;
  roof: string;
  glass: string;
}

function door({ random }: Paint, x: number): string {
  return (
    rect(x - 17, ground - 56, 34, 56, '#fbf8f1') +
    rect(x - 13, ground - 52, 26, 52, random.pick(doors)) +
    oval(x + 7, ground - 25, 2, 2, '#f0d48a')
  );
}

/** A front of `bays` by `floors` windows, with the door in the middle bay. */
function front(
  paint: Paint,
  centre: number,
  bays: number,
  floors: number,
  bayWidth: number,
  wall = paint.wall,
): string {
  const left = centre - (bays * bayWidth) / 2;
  const top = ground - floors * 64 - 8;
  const doorBay = Math.floor(bays / 2);
  const openings = times(bays * floors, (index) => {
    const x = left + ((index % bays) + 0.5) * bayWidth;
    const floor = Math.floor(index / bays);
    return index === doorBay
      ? door(paint, x)
      : pane(x - bayWidth * 0.23, ground - floor * 64 - 53, bayWidth * 0.46, 34, paint.glass);
  });
  return (
    rect(left, top, bays * bayWidth, ground - top, wall) +
    rect(left, top, bays * bayWidth, 8, shade) +
    openings
  );
}

function hippedRoof(
  { roof }: Paint,
  centre: number,
  half: number,
  eaves: number,
  rise: number,
  hip: number,
): string {
  const chimney =
    rect(centre + half * 0.4, eaves - rise - 20, 20, 50, '#8a5747') +
    rect(centre + half * 0.4 - 3, eaves - rise - 24, 26, 6, '#5a4038');
  const slope = polygon(
    [
      centre - half - 12,
      eaves,
      centre - half + hip,
      eaves - rise,
      centre + half - hip,
      eaves - rise,
      centre + half + 12,
      eaves,
    ],
    roof,
  );
  return chimney + slope + rect(centre - half - 12, eaves - 3, half * 2 + 24, 4, '#ffffff40');
}

function gable(
  paint: Paint,
  centre: number,
  half: number,
  eaves: number,
  rise: number,
  wall = paint.wall,
): string {
  return (
    polygon(
      [centre - half - 14, eaves + 8, centre, eaves - rise - 12, centre + half + 14, eaves + 8],
      paint.roof,
    ) +
    polygon([centre - half, eaves + 9, centre, eaves - rise + 4, centre + half, eaves + 9], wall) +
    pane(centre - 11, eaves - rise * 0.38, 22, 22, paint.glass)
  );
}

const buildings: Record<string, (paint: Paint) => string> = {
  Apartment(paint) {
    const [bays, floors] = [paint.random.pick([5, 7]), paint.random.whole(3, 4)];
    const left = 300 - bays * 27;
    const balconies = times(floors - 1, (floor) =>
      [left + 8, 592 - left - 92]
        .map(
          (x) =>
            rect(x, ground - floor * 64 - 92, 92, 16, '#22303055') +
            rect(x, ground - floor * 64 - 78, 92, 4, paint.roof),
        )
        .join(''),
    );
    return (
      front(paint, 300, bays, floors, 54) +
      balconies +
      rect(left - 8, ground - floors * 64 - 18, bays * 54 + 16, 12, paint.roof)
    );
  },
  Townhouse: (paint) =>
    times(3, (index) => {
      const centre = 174 + index * 126;
      const floors = index === 1 ? 3 : paint.random.whole(2, 3);
      const wall = paint.random.pick(walls);
      const roof = hippedRoof(
        { ...paint, roof: paint.random.pick(roofs) },
        centre,
        54,
        ground - floors * 64 - 8,
        34,
        6,
      );
      return (
        front(paint, centre, 3, floors, 42, wall) +
        rect(centre + 61, ground - floors * 64 - 8, 2, floors * 64 + 8, shade) +
        roof
      );
    }),
  Cottage: (paint) =>
    front(paint, 300, 3, 1, 84) +
    hippedRoof(paint, 300, 126, 253, 96, paint.random.whole(8, 40)) +
    [244, 356]
      .map(
        (x) =>
          rect(x - 24, 206, 48, 36, paint.wall) +
          polygon([x - 32, 207, x, 180, x + 32, 207], paint.wall) +
          pane(x - 13, 209, 26, 24, paint.glass),
      )
      .join(''),
  Bungalow: (paint) =>
    front(paint, 300, 5, 1, 76) + hippedRoof(paint, 300, 190, 253, 66, 80) + gable(paint, 300, 62, 245, 56),
  'Detached house': (paint) =>
    rect(410, 255, 110, 70, paint.wall) +
    rect(410, 255, 110, 70, shade) +
    rect(436, 273, 72, 52, '#f3efe6') +
    times(3, (index) => rect(436, 285 + index * 13, 72, 1, shade)) +
    polygon([410, 255, 410, 222, 500, 222, 530, 255], paint.roof) +
    front(paint, 280, 5, 2, 56) +
    hippedRoof(paint, 280, 140, 189, 70, paint.random.whole(10, 70)) +
    (paint.random.chance(0.6) ? gable(paint, 280, 50, 181, 52) : ''),
  Cabin(paint) {
    const wood = paint.random.pick(['#9a6a45', '#7b4f38', '#3f4746', '#a8493a']);
    const planks = times(7, (index) => rect(201, 262 + index * 9, 198, 1, shade));
    return (
      rect(201, 253, 198, 72, wood) +
      planks +
      [234, 366].map((x) => pane(x - 17, 272, 34, 34, paint.glass)).join('') +
      door(paint, 300) +
      gable(paint, 300, 99, 245, paint.random.whole(95, 140), wood)
    );
  },
};

function tree(random: Random, x: number, leaves: string[], isPine: boolean): string {
  const size = random.between(38, 58);
  const trunk = rect(x - 5, ground - size * 1.6, 10, size * 1.6 + 6, '#5d4536');
  if (isPine) {
    const tier = (index: number): string => {
      const [base, half] = [ground - 24 - index * size * 0.8, size * (0.9 - index * 0.2)];
      return polygon(
        [x - half, base, x, base - size * 1.5, x + half, base],
        index % 2 ? '#3f6f58' : '#35614e',
      );
    };
    return trunk + times(3, tier);
  }
  const y = ground - size * 2.1;
  return (
    trunk +
    oval(x, y, size, size * 1.05, leaves[0]) +
    oval(x - size * 0.5, y + size * 0.4, size * 0.65, size * 0.6, leaves[1]) +
    oval(x + size * 0.55, y + size * 0.3, size * 0.55, size * 0.55, leaves[1])
  );
}

export function drawOutside(random: Random, type: string): string {
  const { sky, hills, grass, leaves, glass } = random.pick(scenes);
  const paint = { random, glass, wall: random.pick(walls), roof: random.pick(roofs) };
  const cloud = (): string => {
    const [x, y] = [random.between(30, 570), random.between(35, 120)];
    return `<g opacity=".6">${rect(x - 50, y, 100, 18, '#fff', 9)}${oval(x - 8, y + 1, 24, 16, '#fff')}</g>`;
  };
  const hill = (fill: string, top: number): string =>
    times(3, (index) =>
      oval(
        index * 300 + random.between(-90, 90),
        ground + 30,
        random.between(220, 330),
        top * random.between(0.7, 1.1),
        fill,
      ),
    );
  const bush = (side: number): string =>
    oval(
      300 + side * random.between(60, 200),
      ground + 2,
      random.between(18, 32),
      random.between(13, 19),
      random.pick(leaves),
    );
  const pathX = type === 'Detached house' ? 280 : 300;
  return [
    `<linearGradient id="s" x2="0" y2=".8"><stop stop-color="${sky[0]}"/><stop offset="1" stop-color="${sky[1]}"/></linearGradient>`,
    rect(0, 0, 600, 400, 'url(#s)'),
    oval(random.between(50, 550), random.between(50, 120), 28, 28, '#fff8e0b0'),
    times(3, cloud),
    hill(hills[0], 170),
    hill(hills[1], 105),
    rect(0, ground - 6, 600, 90, grass),
    [random.between(25, 95), random.between(510, 580)]
      .map((x) => tree(random, x, leaves, type === 'Cabin' || random.chance(0.25)))
      .join(''),
    oval(300, ground + 3, 230, 10, shade),
    buildings[type](paint),
    polygon([pathX - 16, ground, pathX + 16, ground, pathX + 55, 400, pathX - 35, 400], '#e7dcc5'),
    times(4, (index) => bush(index % 2 ? 1 : -1)),
  ].join('');
}
