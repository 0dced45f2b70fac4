/** Text with `{name}` placeholders, or one such text for each plural form of `{count}`. */
export type Message = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

export type Messages<Key extends string = string> = Partial<Record<Key, Message>>;

/** One language's messages, by element. English lives beside each element. */
export type Catalog = Record<string, Messages>;
