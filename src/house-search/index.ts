import '../elements/button-group/index.js';
import '../elements/combo-pack/index.js';
import '../elements/combobox/index.js';
import '../elements/context-menu/index.js';
import '../elements/fancy-button/index.js';
import '../elements/paginator/index.js';
import '../elements/scrollbar/index.js';
import '../elements/slider/index.js';
import { define } from '../foundation/define.js';
import type {
  HouseErrorEvent,
  HouseLoadEvent,
  HouseResultsEvent,
  HouseSaveEvent,
  HouseSelectEvent,
} from './events.js';
import { HouseRegion } from './house-region.js';
import { HouseSearch } from './house-search.js';

define('house-region', HouseRegion);
define('house-search', HouseSearch);

export { HouseRegion, HouseSearch };
export {
  HouseErrorEvent,
  HouseLoadEvent,
  HouseResultsEvent,
  HouseSaveEvent,
  HouseSelectEvent,
  type HouseLoadDetail,
} from './events.js';
export type { ListingRenderer } from './house-search.js';

declare global {
  interface HTMLElementTagNameMap {
    'house-search': HouseSearch;
    'house-region': HouseRegion;
  }
  interface GlobalEventHandlersEventMap {
    'house-load': HouseLoadEvent;
    'house-results': HouseResultsEvent;
    'house-select': HouseSelectEvent;
    'house-save': HouseSaveEvent;
    'house-error': HouseErrorEvent;
  }
}
