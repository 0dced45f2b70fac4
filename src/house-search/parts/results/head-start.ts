import type { ReactiveElement } from 'lit';
import { nextTask } from '../../../listings/next-task.js';

/** A frame out of sight is never painted. */
const longestWaitMilliseconds = 100;

function afterPaint(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => resolve(nextTask()));
    setTimeout(resolve, longestWaitMilliseconds);
  });
}

/** Lets the top of a part's first list be painted before the rest is made, which is slow the first time. */
export class HeadStart {
  /** Whether to draw only the top. */
  isOn = false;
  /** The part's height before, which the top must keep, or what lies below would jump up and then down. */
  heightToKeep = 0;
  /** Settles once the whole list has been asked for. */
  ended?: Promise<void>;

  constructor(private readonly host: ReactiveElement) {}

  /** Only the first call counts. */
  begin(isWorthIt: boolean): void {
    if (this.ended) return;
    this.isOn = isWorthIt && !this.host.ownerDocument.hidden;
    this.ended = this.isOn ? this.#run() : Promise.resolve();
  }

  async #run(): Promise<void> {
    this.heightToKeep = this.host.offsetHeight;
    await afterPaint();
    this.isOn = false;
    this.host.requestUpdate();
  }
}
