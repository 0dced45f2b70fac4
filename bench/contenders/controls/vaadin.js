import '@vaadin/button';
import '@vaadin/slider';
import { contender } from './contender.js';

export default contender({ slider: 'vaadin-slider', button: 'vaadin-button' });
