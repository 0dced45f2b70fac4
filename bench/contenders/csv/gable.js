import { readListings } from 'gable-elements/listings';
import { contender } from './contender.js';

export default contender(async (text) => (await readListings(text)).listings);
