import '@awesome.me/webawesome/dist/components/button/button.js';
import '@awesome.me/webawesome/dist/components/slider/slider.js';
import '@awesome.me/webawesome/dist/styles/themes/default.css';
import { contender } from './contender.js';

export default contender({ slider: 'wa-slider', button: 'wa-button' });
