import { html, type TemplateResult } from 'lit';
import type { BeforeOpenEvent, MenuItem } from '../../elements/context-menu/index.js';
import type { Listing } from '../../listings/listing.js';
import { copyLink, linkTo, pageOf } from '../links.js';
import type { Session } from '../session.js';
import { paths } from './icons.js';

function actionsFor(session: Session, listing: Listing): MenuItem[] {
  const { words, saved, selection } = session;
  const isSaved = saved.has(listing.id);
  const page = pageOf(listing);
  const link = linkTo(session, listing);
  return [
    { label: words.text('details'), icon: paths.home, onSelect: () => selection.open(listing) },
    {
      label: words.text(isSaved ? 'unsave' : 'save'),
      icon: paths.heart,
      onSelect: () => saved.set(listing, !isSaved),
    },
    {
      label: words.text('copyLink'),
      icon: paths.link,
      hidden: !link,
      onSelect: () => void copyLink(session, link!),
    },
    { label: words.text('openPage'), icon: paths.external, hidden: !page, href: page, target: '_blank' },
  ];
}

/** One menu serves every card. */
export function renderCardMenu(session: Session): TemplateResult {
  const onBeforeOpen = ({ detail }: BeforeOpenEvent): void => {
    const listing = session.shown.homes.find(({ id }) => id === (detail.target as HTMLElement).dataset.id);
    if (listing) detail.items = actionsFor(session, listing);
  };
  return html`<gable-context-menu
    selector="[part~=card]"
    label=${session.words.text('actions')}
    @gable-before-open=${onBeforeOpen}
  ></gable-context-menu>`;
}
