import { gsap } from 'gsap/gsap-core';
import { contender } from './contender.js';

gsap.ticker.remove(gsap.updateRoot);
gsap.updateRoot(0);
let now = 0;

export default contender({
  start: (point, values, duration) =>
    gsap.to(point, { ...values, duration: duration / 1000, ease: 'power1.out' }),
  advance: (milliseconds) => gsap.updateRoot((now += milliseconds) / 1000),
});
