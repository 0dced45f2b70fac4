const MOST_REMEMBERED = 1000;
const LONGEST_KEY = 100;

/** Remembers results, since a column repeats a few words many times. */
export function memoize<Key extends string | number, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const remembered = results.get(key);
    if (remembered !== undefined || results.has(key)) return remembered as Result;
    const result = compute(key);
    if (results.size === MOST_REMEMBERED) results.clear();
    // A copy, because a slice of the file's text would keep the whole file in memory.
    if (String(key).length <= LONGEST_KEY) results.set(JSON.parse(JSON.stringify(key)), result);
    return result;
  };
}
