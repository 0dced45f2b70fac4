export { easing, easingNames, type Ease, type EasingFunction, type EasingName } from './easing.js';
export { fadeIn } from './fade-in.js';
export type { Playback, PlaybackOptions, PlaybackState } from './playback.js';
export { registerProperty, type SpecialProperty, type Splitter } from './properties/registry.js';
export { isTweening, lockTweens, stopTweens, tweensOf } from './targets.js';
export { ticker } from './ticker.js';
export { tween, type Tween, type TweenOptions, type TweenValues } from './tween.js';
