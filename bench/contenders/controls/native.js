import { contender } from './contender.js';

export default contender({ slider: 'input', button: 'button' }, { sliderAttributes: { type: 'range' } });
