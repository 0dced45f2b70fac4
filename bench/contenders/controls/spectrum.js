import '@spectrum-web-components/button/sp-button.js';
import '@spectrum-web-components/slider/sp-slider.js';
import '@spectrum-web-components/theme/scale-medium.js';
import '@spectrum-web-components/theme/sp-theme.js';
import '@spectrum-web-components/theme/theme-light.js';
import { contender } from './contender.js';

const parent = document.body.appendChild(document.createElement('sp-theme'));
Object.assign(parent, { system: 'spectrum', color: 'light', scale: 'medium' });

export default contender({ slider: 'sp-slider', button: 'sp-button' }, { parent });
