import { GableEvent } from '../../foundation/events.js';

export interface PageChangeDetail {
  /** From 1. */
  page: number;
  pageSize: number;
  /** With `end`, the page's items as `items.slice(start, end)` takes them. */
  start: number;
  end: number;
}

/** The user chose another page or page size. With `href-template`, cancelling it stops the navigation. */
export class PageChangeEvent extends GableEvent<PageChangeDetail> {
  constructor(detail: PageChangeDetail, cancelable = false) {
    super('gable-page-change', detail, cancelable);
  }
}
