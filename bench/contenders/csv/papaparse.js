import Papa from 'papaparse';
import { contender } from './contender.js';

export default contender((text) => Papa.parse(text, { header: true, dynamicTyping: true }).data);
