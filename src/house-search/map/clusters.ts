import Supercluster, { type PointFeature } from 'supercluster';
import type { Bounds, Pin } from '../../listings/source.js';

/** One marker: a home, or several that would overlap. */
export interface Group {
  key: string;
  latitude: number;
  longitude: number;
  count: number;
  cheapest: Pin;
  pins(): Pin[];
}

type Summary = { cheapest: Pin };

/** In pixels: a little more than a price pin is wide. */
const radius = 64;

/** Groups pins for the zoom in use. Clustering for all zooms up front would block the page many times longer. */
export class Clusters {
  private readonly features: PointFeature<Summary>[];
  private readonly indexes = new Map<number, Supercluster<Summary, Summary>>();

  constructor(pins: Pin[]) {
    this.features = pins.map((pin) => ({
      type: 'Feature',
      properties: { cheapest: pin },
      geometry: { type: 'Point', coordinates: [pin.longitude, pin.latitude] },
    }));
  }

  within({ west, south, east, north }: Bounds, zoom: number): Group[] {
    const index = this.indexAt(zoom);
    return index.getClusters([west, south, east, north], zoom).map(({ properties, geometry }) => {
      const [longitude, latitude] = geometry.coordinates;
      const { cheapest } = properties;
      const group = { latitude, longitude, cheapest };
      if (!('cluster' in properties))
        return { ...group, key: `home ${cheapest.id}`, count: 1, pins: () => [cheapest] };
      let leaves: Pin[];
      return {
        ...group,
        key: `cluster ${zoom} ${properties.cluster_id}`,
        count: properties.point_count,
        pins: () =>
          (leaves ??= index
            .getLeaves(properties.cluster_id, Infinity)
            .map((leaf) => leaf.properties.cheapest)),
      };
    });
  }

  private indexAt(zoom: number): Supercluster<Summary, Summary> {
    let index = this.indexes.get(zoom);
    if (!index) {
      index = new Supercluster<Summary, Summary>({
        minZoom: zoom,
        maxZoom: zoom,
        extent: 256,
        radius,
        reduce: (sum, { cheapest }) => {
          if ((cheapest.price ?? Infinity) < (sum.cheapest.price ?? Infinity)) sum.cheapest = cheapest;
        },
      }).load(this.features);
      this.indexes.set(zoom, index);
    }
    return index;
  }
}
