import type { Catalog } from './catalog.js';

/** Each translation is a chunk of its own, fetched when an element first meets its language. */
export const loaders: Record<string, (() => Promise<{ default: Catalog }>) | undefined> = {};
