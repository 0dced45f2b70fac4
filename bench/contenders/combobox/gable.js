import 'gable-elements/combobox';
import { contender } from './contender.js';

export default contender({
  create: () => Object.assign(document.createElement('gable-combobox'), { filterable: true }),
  open: (box, options) => Object.assign(box, { options }).showPicker(),
  inputOf: (box) => box.shadowRoot.querySelector('input'),
  rowsOf: (box) => [...box.shadowRoot.querySelectorAll('[role=option]')],
});
