import type { Override } from '../../motion/states/overrides.js';
import type { ViewState } from '../../motion/states/view-states.js';

function readOverride(element: Element): Override {
  const read = (name: string): string | undefined => element.getAttribute(name) ?? undefined;
  const target = read('target');
  const [name, value] = [read('name'), read('value')];
  switch (element.localName) {
    case 'add-child': {
      const child = (): Node => {
        const fragment = document.createDocumentFragment();
        for (const node of element.childNodes) fragment.append(document.importNode(node, true));
        return fragment;
      };
      return { type: 'add', target, child, position: read('position'), create: read('create') } as Override;
    }
    case 'remove-child':
      return { type: 'remove', target } as Override;
    case 'set-property': {
      const json = read('json');
      return { type: 'property', target, name, value: json ? JSON.parse(json) : (value ?? '') } as Override;
    }
    case 'set-attribute':
      return { type: 'attribute', target, name, value: value ?? '' } as Override;
    case 'remove-attribute':
      return { type: 'attribute', target, name, value: null } as Override;
    case 'set-style':
      return { type: 'style', target, name, value } as Override;
    default:
      throw new TypeError(`<${element.localName}> is not an override. To add it, wrap it in <add-child>.`);
  }
}

export function stateTemplates(host: Element): HTMLTemplateElement[] {
  return [...host.querySelectorAll<HTMLTemplateElement>(':scope > template[data-state]')];
}

/** The states that `<template data-state>` elements describe. */
export function readStates(templates: HTMLTemplateElement[]): Record<string, ViewState> {
  return Object.fromEntries(
    templates.map(({ dataset, content }) => [
      dataset.state,
      { basedOn: dataset.basedOn, overrides: [...content.children].map(readOverride) },
    ]),
  );
}
