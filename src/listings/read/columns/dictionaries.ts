// The lists of names, as tables to look a name up in.
import { CORE_NAMES } from '../knowledge/core-names.js';
import { loosen } from '../knowledge/lexicon.js';
import { CORE_CONTAINERS, CORE_KEYWORDS, DECOYS, FILLERS, FOREIGN } from '../knowledge/name-parts.js';
import { CONTAINERS, KEYWORDS, MORE_DECOYS, NAMES } from '../knowledge/names.js';
import { RARER_NAMES } from '../knowledge/rarer-names.js';
import type { Role, Tiers } from '../knowledge/roles.js';
import type { Vocabulary } from '../knowledge/scripts/vocabulary.js';
import { keyOf, split, wordSet } from './name-words.js';

export interface NameMatch {
  role: Role;
  /** Higher is likelier. */
  score: number;
  /** Whether the name is a known one, rather than one that merely holds a keyword. */
  isExact: boolean;
  /** Whether the name alone settles the role. */
  isSure: boolean;
}

const CORE_SCORE = 100;
/** Of two names that are as sure, the core one wins. */
const ADDED_SCORE = 97;
const TIER_STEP = 20;

function byRole(...tables: Partial<Record<Role, string[]>>[]): Map<Role, Set<string>> {
  const roles = tables.flatMap(Object.keys) as Role[];
  return new Map(roles.map((role) => [role, wordSet(tables.flatMap((table) => table[role] ?? []))]));
}

/** One set of names, with the words that are matched along with them. */
export interface Dictionary {
  known: Map<string, NameMatch[]>;
  keywords: Map<Role, Set<string>>;
  decoys: Map<Role, Set<string>>;
  containers: Set<string>;
}

function addNames({ known }: Dictionary, names: Partial<Record<Role, Tiers>>, topScore: number): void {
  for (const [role, tiers] of Object.entries(names) as [Role, Tiers][]) {
    tiers.forEach((tierNames, tier) => {
      tierNames.forEach((name, rank) => {
        const key = keyOf(split(loosen(name)));
        const score = topScore - tier * TIER_STEP - rank / 50;
        known.set(key, [...(known.get(key) ?? []), { role, score, isExact: true, isSure: tier === 0 }]);
      });
    });
  }
}

export const core: Dictionary = {
  known: new Map(),
  keywords: byRole(CORE_KEYWORDS),
  decoys: byRole(DECOYS),
  containers: wordSet([...CORE_CONTAINERS, ...FILLERS]),
};
export const full: Dictionary = {
  known: new Map(),
  keywords: byRole(CORE_KEYWORDS, KEYWORDS),
  decoys: byRole(DECOYS, MORE_DECOYS),
  containers: wordSet([...CORE_CONTAINERS, ...CONTAINERS, ...FILLERS]),
};
addNames(core, CORE_NAMES, CORE_SCORE);
addNames(full, CORE_NAMES, CORE_SCORE);
addNames(full, NAMES, ADDED_SCORE);
addNames(full, RARER_NAMES, ADDED_SCORE - 1);

export const foreign = wordSet(FOREIGN);

export function widenDictionary(vocabulary: Vocabulary): void {
  addNames(full, vocabulary.names, ADDED_SCORE);
  for (const word of wordSet(vocabulary.foreign)) foreign.add(word);
}
