/** Remembers a function's result for as long as its argument lives. */
export function memoized<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, { value: Value }>();
  return (key) => {
    let result = results.get(key);
    if (!result) {
      result = { value: compute(key) };
      results.set(key, result);
    }
    return result.value;
  };
}

const MOST_TEXTS = 8;

/** Remembers a function's results for the last few texts. */
export function memoizedByText<Value extends object>(
  compute: (text: string) => Value,
  mostTexts = MOST_TEXTS,
): (text: string) => Value {
  const results = new Map<string, Value>();
  return (text) => {
    const known = results.get(text);
    if (known) return known;
    if (results.size === mostTexts) results.clear();
    const result = compute(text);
    results.set(text, result);
    return result;
  };
}
