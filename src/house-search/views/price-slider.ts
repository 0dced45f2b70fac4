import { html, nothing } from 'lit';
import type { GableSlider } from '../../elements/slider/index.js';
import type { Session } from '../session.js';
import { bandEnd, priceScale } from '../steps.js';

/** The price range over the histogram. A thumb at its end of the track leaves that bound open. */
export function renderPriceSlider(session: Session): unknown {
  const { host, searcher, words, url } = session;
  // The place is held while the data loads, so that nothing moves when it comes.
  if (!searcher.overview) return searcher.loading ? html`<div class="prices"></div>` : nothing;
  const { ranges, price: allBands } = searcher.overview.facets ?? {};
  if (!ranges?.price || ranges.price.min === ranges.price.max) return nothing;

  const { min, max, step } = priceScale(ranges.price, allBands);
  const { minPrice = min, maxPrice = max } = host.query;
  const histogram = searcher.facets?.price?.map(({ value, count }) => ({
    from: value,
    to: bandEnd(value),
    count,
  }));

  const onInput = ({ target }: Event): void => {
    const slider = target as GableSlider;
    // A typed bound need not lie on a step, and must stay as typed while the other thumb moves.
    const moved = (thumb: number, bound: number): boolean =>
      Math.abs(thumb - Math.max(min, Math.min(bound, max))) > step / 2;
    url.held = slider.matches(':state(dragging)');
    session.change({
      ...(moved(slider.start, host.minPrice ?? min) && {
        minPrice: slider.start > min ? slider.start : undefined,
      }),
      ...(moved(slider.end, host.maxPrice ?? max) && { maxPrice: slider.end < max ? slider.end : undefined }),
    });
  };
  const end = (price: number): string => words.money(price, undefined, true);
  const onRelease = (): void => {
    url.held = false;
    host.requestUpdate();
  };

  return html`<div class="prices">
    <gable-slider
      range
      scale="log"
      label=${words.text('price')}
      .min=${min}
      .max=${max}
      .step=${step}
      .start=${minPrice}
      .end=${maxPrice}
      .histogram=${histogram}
      .format=${(price: number) => words.money(price)}
      @input=${onInput}
      @change=${onRelease}
      @lostpointercapture=${onRelease}
    ></gable-slider>
    <p aria-hidden="true"><span>${end(min)}</span> <b>${words.text('price')}</b> <span>${end(max)}</span></p>
  </div>`;
}
