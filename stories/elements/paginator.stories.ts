import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import '../../src/elements/paginator/index.js';

export default {
  title: 'Elements/Paginator',
  component: 'gable-paginator',
  args: { total: 480, page: 7, pageSize: 10, variant: 'numbered', siblings: 1, boundaries: 1 },
  render: (args) =>
    html`<gable-paginator
      total=${args.total}
      page=${args.page}
      page-size=${args.pageSize}
      page-sizes=${args.pageSizes ?? nothing}
      variant=${args.variant}
      siblings=${args.siblings}
      boundaries=${args.boundaries}
      href-template=${args.hrefTemplate ?? nothing}
      ?custom-page-size=${args.customPageSize}
      ?first-last=${args.firstLast}
      ?jump=${args.jump}
      ?hide-single-page=${args.hideSinglePage}
    ></gable-paginator>`,
} satisfies Meta;

export const Numbered: StoryObj = {};
export const Simple: StoryObj = { args: { variant: 'simple', total: 13, page: 2, pageSize: 5 } };
export const WideWindow: StoryObj = { args: { page: 20, siblings: 2, boundaries: 2 } };
export const JumpAndEnds: StoryObj = { args: { jump: true, firstLast: true } };
export const PageSizes: StoryObj = { args: { pageSizes: '10 25 50' } };
export const TypedPageSize: StoryObj = { args: { pageSizes: '10 25 50', customPageSize: true } };
export const Empty: StoryObj = { args: { total: 0 } };

/** Lower the total to 10, and it hides. */
export const HiddenOnOnePage: StoryObj = { args: { total: 11, hideSinglePage: true } };

/** Real links. Here a listener cancels the navigation, as a router would. */
export const Links: StoryObj = {
  args: { hrefTemplate: '?page={page}' },
  decorators: [
    (story) => html`<div @gable-page-change=${(event: Event) => event.preventDefault()}>${story()}</div>`,
  ],
};

export const Folding: StoryObj = {
  render: () =>
    html`${[380, 290, 200].map(
      (width) =>
        html`<gable-paginator
          label="At ${width} pixels"
          total="480"
          page="7"
          style="max-width: ${width}px; margin-bottom: 2em"
        ></gable-paginator>`,
    )}`,
};

/** Two paginators share a `sync` name, and the lower one brings the list's top back into view. */
export const AroundAList: StoryObj = {
  render: () => {
    const renumber = (event) => (event.currentTarget.querySelector('ol').start = event.detail.start + 1);
    return html`<div @gable-page-change=${renumber}>
      <gable-paginator label="Pages, top" sync="rows" total="400" page-size="40"></gable-paginator>
      <ol id="rows" style="line-height: 2; padding-inline-start: 3em">
        ${Array.from({ length: 40 }, () => html`<li>A row</li>`)}
      </ol>
      <gable-paginator label="Pages, bottom" sync="rows" total="400" scroll-target="rows"></gable-paginator>
    </div>`;
  },
};
