import type { ReactiveController, ReactiveElement } from 'lit';

/** Below this many pixels the filters fold into a sheet. */
const narrowBelow = 640;

/** Knows whether the host is narrow. A container query cannot move the filters into a dialog. */
export class LayoutController implements ReactiveController {
  narrow = false;
  /** Whether the further filters show: when narrow, the sheet of all filters. */
  filtersOpen = false;
  private observer?: ResizeObserver;
  private frame = 0;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.measure();
    // Changing size inside the observer's callback is reported as an error.
    this.observer ??= new ResizeObserver(() => (this.frame = requestAnimationFrame(() => this.measure())));
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    cancelAnimationFrame(this.frame);
  }

  private measure(): void {
    const width = this.host.offsetWidth;
    if (!width || width < narrowBelow === this.narrow) return;
    this.narrow = !this.narrow;
    // Turning a phone must not bring up a dialog.
    this.filtersOpen = false;
    this.host.requestUpdate();
  }
}
