import 'gable-elements/fancy-button';
import 'gable-elements/slider';
import { contender } from './contender.js';

export default contender({ slider: 'gable-slider', button: 'gable-fancy-button' });
