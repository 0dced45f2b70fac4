import type { CSSResult } from 'lit';
import type { Session } from '../session.js';

/** A part of the page whose code and styles load when it is first needed. */
export interface ViewModule<View> {
  styles: CSSResult[];
  View: new (session: Session) => View;
}

export class LazyView<View> {
  /** The view, if it has been loaded. */
  loaded?: View;
  private loading?: Promise<void>;

  constructor(
    private readonly session: Session,
    private readonly load: () => Promise<ViewModule<View>>,
    private readonly onFailure: () => void,
  ) {}

  /** The view. The first call starts the download, and the host updates when it ends. */
  get(): View | undefined {
    const { host } = this.session;
    if (!host.isConnected) return this.loaded;
    this.loading ??= this.load().then(
      ({ styles, View }) => {
        const root = host.shadowRoot!;
        root.adoptedStyleSheets = [
          ...root.adoptedStyleSheets,
          ...styles.map(({ styleSheet }) => styleSheet!),
        ];
        this.loaded = new View(this.session);
        host.requestUpdate();
      },
      () => {
        this.loading = undefined;
        this.onFailure();
        this.session.notify(this.session.words.text('viewFailed'));
      },
    );
    return this.loaded;
  }
}
