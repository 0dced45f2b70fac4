import { ticker, tween } from 'gable-elements/motion';
import { contender } from './contender.js';

ticker.manual = true;

export default contender({
  start: (point, values, duration) => tween(point, values, { duration, ease: 'quad-out' }),
  advance: (milliseconds) => ticker.advance(milliseconds),
});
