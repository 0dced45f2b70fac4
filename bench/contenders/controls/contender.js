import { nextFrame, settle } from '../settle.js';

function create(kind, tag, index, attributes) {
  const element = document.createElement(tag);
  if (kind === 'button') element.textContent = `Button ${index}`;
  else
    for (const [name, value] of Object.entries({ ...attributes, min: 0, max: 100, value: index % 100 }))
      element.setAttribute(name, value);
  return element;
}

/** `tags` names the library's slider and button. */
export const contender =
  (tags, { parent = document.body, sliderAttributes } = {}) =>
  ({ kind, count }) => {
    let elements;
    return {
      async before() {
        parent.replaceChildren();
        await nextFrame();
      },
      async run() {
        elements = Array.from({ length: count }, (_, index) =>
          create(kind, tags[kind], index, sliderAttributes),
        );
        parent.append(...elements);
        await settle(elements);
      },
      answer: () => ({
        drawn: elements.filter((each) => each.offsetHeight && each.matches(':defined')).length,
        values: elements.map((each) => (kind === 'button' ? each.textContent : +each.value)),
      }),
    };
  };
