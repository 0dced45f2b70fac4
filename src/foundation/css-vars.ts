import { Directive, directive, type ElementPart } from 'lit/directive.js';

type Values = Record<string, string | number>;

class CssVars extends Directive {
  render(values: Values): void {
    void values;
  }

  override update({ element }: ElementPart, [values]: [Values]): void {
    for (const name in values) (element as HTMLElement).style.setProperty(`--_${name}`, `${values[name]}`);
  }
}

/** `<div ${cssVars({ at: 0.5 })}>` sets `--_at`. Unlike `styleMap`, it is allowed by a strict policy. */
export const cssVars = directive(CssVars);
