import type { Listing } from '../listings/listing.js';
import type { Session } from './session.js';

/** An absolute http or https address, or nothing. Homes from code have passed through no reader. */
export function webAddress(text?: string): string | undefined {
  const url = text && URL.canParse(text, document.baseURI) ? new URL(text, document.baseURI) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

/** The listing's own page. */
export function pageOf(listing: Listing): string | undefined {
  return webAddress(listing.url);
}

/** The link to share for a home: this search with the home open, or else the listing's own page. */
export function linkTo(session: Session, listing: Listing): string | undefined {
  // Whoever gets the link has other saved homes.
  const view = session.host.view === 'saved' ? 'grid' : session.host.view;
  return session.url.linkTo({ home: listing.id, view }) ?? pageOf(listing);
}

export async function copyLink(session: Session, link: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(link);
    session.notify(session.words.text('copied'));
  } catch {
    session.notify(session.words.text('copyFailed', { link }));
  }
}
