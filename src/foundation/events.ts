/** The base of every custom event: it has a typed `detail`, bubbles, and is composed. */
export class GableEvent<Detail> extends Event {
  readonly detail: Detail;

  constructor(type: string, detail: Detail, cancelable = false) {
    super(type, { bubbles: true, composed: true, cancelable });
    this.detail = detail;
  }
}

/** Fires `input` or `change` as a native control does: only `input` crosses shadow roots. */
export function fireNative(target: EventTarget, type: 'input' | 'change'): void {
  target.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** A listener that keeps an inner element's event inside its composite. */
export function contain(event: Event): void {
  event.stopPropagation();
}
