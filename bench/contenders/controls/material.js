import '@material/web/button/filled-button.js';
import '@material/web/slider/slider.js';
import { contender } from './contender.js';

export default contender({ slider: 'md-slider', button: 'md-filled-button' });
