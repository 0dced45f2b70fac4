import { define } from '../../foundation/define.js';
import { GableScrollbar } from './scrollbar.js';

define('gable-scrollbar', GableScrollbar);

export { GableScrollbar };

declare global {
  interface HTMLElementTagNameMap {
    'gable-scrollbar': GableScrollbar;
  }
}
