import { nextTask } from './next-task.js';

/** Well under the 50 ms of a long task, to leave room for garbage collection and slow devices. */
const sliceMilliseconds = 10;

/** Shares the main thread between one long job and the page. */
export class Pacer {
  private sliceStart = performance.now();

  /** Lets the page run, if the job has had its share of this task. */
  async breathe(): Promise<void> {
    if (performance.now() - this.sliceStart <= sliceMilliseconds) return;
    await nextTask();
    this.sliceStart = performance.now();
  }
}
