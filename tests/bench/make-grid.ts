import type { Branch, Bus, Grid, Unit } from '@/lib/engine/grid/model';

/**
 * A made-up grid, the same for the same seed. Stations lie on a plane and are tied to near neighbours, about three
 * branches to two buses as in a real grid. Each load is served by the nearest unit, give or take.
 */
export function makeGrid(size: number, seed = 1): Grid {
  const random = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const side = Math.sqrt(size);
  const places = Array.from({ length: size }, () => [random() * side, random() * side] as const);
  const distance = (a: number, b: number) => Math.hypot(places[a]![0] - places[b]![0], places[a]![1] - places[b]![1]);
  const nearest = (bus: number, among: number[]) =>
    among.filter((other) => other !== bus).sort((a, b) => distance(bus, a) - distance(bus, b));

  const holdsVoltage = (bus: number): boolean => bus % 5 === 0;
  const buses = places.map(([across], bus): Bus => {
    const loadMw = holdsVoltage(bus) ? 0 : 100 * random();
    return {
      ...{ id: `${bus + 1}`, name: '', zone: across < side / 2 ? 'A' : 'B', baseKv: 380 },
      control: bus === 0 ? 'slack' : holdsVoltage(bus) ? 'voltage' : 'none',
      ...{ voltagePu: holdsVoltage(bus) ? 1.03 + 0.02 * random() : 1, angleDeg: 0 },
      ...{ loadMw, loadMvar: loadMw / 4, shuntMw: 0, shuntMvar: 0 },
    };
  });
  const all = [...buses.keys()];
  const plants = all.filter(holdsVoltage);
  const served = new Float64Array(size);
  for (const bus of all) served[nearest(bus, plants)[0] ?? 0]! += buses[bus]!.loadMw;
  const units = plants.map((bus): Unit => {
    const mw = served[bus]! * (0.6 + 0.82 * random());
    return {
      id: `${bus + 1}`,
      bus,
      mw,
      mvar: 0,
      minMw: 0,
      maxMw: 2 * mw + 50,
      minMvar: -150,
      maxMvar: 100 + mw,
      cost: 100 * random(),
    };
  });

  const branches: Branch[] = [];
  function join(from: number, to: number | undefined): void {
    if (to === undefined) return;
    const x = 0.004 + 0.008 * distance(from, to);
    const isTransformer = random() < 0.12;
    branches.push({
      ...{
        id: `${branches.length + 1}`,
        name: '',
        kind: isTransformer ? 'transformer' : 'line',
        from,
        to,
        closed: true,
      },
      ...{ r: x / 8, x, g: 0, b: isTransformer ? 0 : 3 * x, tapAt: 'from', shiftDeg: 0 },
      ...{ ratio: isTransformer ? 0.98 + 0.04 * random() : 1, limitA: 2000, limitMva: null },
    });
  }
  for (const bus of all.slice(1)) {
    const earlier = nearest(bus, all.slice(0, bus));
    join(bus, earlier[0]);
    if (bus < size / 20 || random() < 0.44) join(bus, earlier[1]);
  }
  return { baseMva: 100, buses, units, branches, programmes: [] };
}
