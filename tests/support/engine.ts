const { userAgent } = navigator;

export const engine = userAgent.includes('Firefox')
  ? 'firefox'
  : userAgent.includes('Chrome')
    ? 'chromium'
    : 'webkit';

/** `it`, but skipped in these engines. Say why beside each use. */
export const itExceptIn = (...engines: (typeof engine)[]) => (engines.includes(engine) ? it.skip : it);

/** WebKitGTK's driver has no touch input. */
export const itWithTouch = itExceptIn('webkit');

/** The touches that Firefox's driver makes reach the page, but do not scroll it. */
export const itWithTouchScrolling = itExceptIn('firefox', 'webkit');
