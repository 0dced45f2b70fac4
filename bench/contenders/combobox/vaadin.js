import '@vaadin/combo-box';
import { contender } from './contender.js';

export default contender({
  create: () => document.createElement('vaadin-combo-box'),
  open: (box, items) => Object.assign(box, { items }).open(),
  inputOf: (box) => box.inputElement,
  rowsOf: (box) =>
    [...box.querySelectorAll('vaadin-combo-box-item:not([hidden])')].sort((a, b) => a.index - b.index),
});
