import { define } from '../../foundation/define.js';
import type { PageChangeEvent } from './events.js';
import { GablePaginator } from './paginator.js';

define('gable-paginator', GablePaginator);

export { GablePaginator };
export { PageChangeEvent, type PageChangeDetail } from './events.js';

declare global {
  interface HTMLElementTagNameMap {
    'gable-paginator': GablePaginator;
  }
  interface GlobalEventHandlersEventMap {
    'gable-page-change': PageChangeEvent;
  }
}
