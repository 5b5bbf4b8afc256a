type ErrorClass<Kind extends Error> = new (...args: never[]) => Kind;

/** What the function gives, or the error of this one kind that it throws. Any other is thrown on. */
export function attempt<Value, Kind extends Error>(
  kind: ErrorClass<Kind>,
  run: () => Value,
): Value | Kind {
  try {
    return run();
  } catch (error) {
    if (error instanceof kind) return error;
    throw error;
  }
}

/** The same, for an error that only means "there is no answer". */
export function unlessThrown<Value>(kind: ErrorClass<Error>, run: () => Value): Value | undefined {
  const result = attempt(kind, run);
  return result instanceof kind ? undefined : result;
}
