import { property } from 'lit/decorators.js';
import { GableElement } from '../foundation/gable-element.js';

/**
 * One region of a `house-search` whose homes lie in a file for each region.
 *
 * @tag house-region
 */
export class HouseRegion extends GableElement {
  /** The region's name, as the visitor sees it. */
  @property({ reflect: true }) name?: string;
  /** The file of its homes, loaded when the region is first searched. */
  @property({ reflect: true }) src?: string;
}
