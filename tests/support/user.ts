// What a person does, with the browser's real keys, mouse and touch.
import { nextFrame } from '@open-wc/testing';
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';

export type Point = [x: number, y: number];
type Target = Element | Point;

/** A point in an element's box, as fractions of its width and height. */
export function pointIn(element: Element, across = 0.5, down = 0.5): Point {
  const box = element.getBoundingClientRect();
  return [Math.round(box.x + box.width * across), Math.round(box.y + box.height * down)];
}

function locate(target: Target): Point {
  if (Array.isArray(target)) return [Math.round(target[0]), Math.round(target[1])];
  const [x, y] = pointIn(target);
  let hit = (target.getRootNode() as Document).elementFromPoint(x, y);
  while (hit && hit !== target) hit = hit.assignedSlot ?? hit.parentElement;
  if (!hit) target.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  return pointIn(target);
}

export const hover = (target: Target) => sendMouse({ type: 'move', position: locate(target) });
export const mouseDown = () => sendMouse({ type: 'down' });
export const mouseUp = () => sendMouse({ type: 'up' });

export async function click(target: Target, button: 'left' | 'middle' | 'right' = 'left') {
  await sendMouse({ type: 'click', position: locate(target), button });
  await nextFrame();
}

export async function drag(from: Target, ...stops: Target[]) {
  await hover(from);
  await mouseDown();
  for (const stop of stops) await hover(stop);
  await mouseUp();
  await nextFrame();
}

/** Presses each key in turn; `Shift+F10` holds the modifier. */
export async function press(...keys: string[]) {
  for (const chord of keys) {
    const [key, ...modifiers] = chord.split('+').reverse();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers) await sendKeys({ up });
    await nextFrame();
  }
}

export async function type(text: string) {
  await sendKeys({ type: text });
  await nextFrame();
}

export const touch = {
  start: (at: Target) => executeServerCommand('send-touch', { type: 'touchStart', position: locate(at) }),
  move: (to: Target) => executeServerCommand('send-touch', { type: 'touchMove', position: locate(to) }),
  end: () => executeServerCommand('send-touch', { type: 'touchEnd' }),
};
