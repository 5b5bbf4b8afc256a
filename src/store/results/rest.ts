// The pause between a key's first answer and its other parts.

/** After an answer this quick, the other parts are there before the next key. */
const QUICK_ANSWER_MS = 30;
/** Long enough for an answer to be painted, and too short to be seen. */
const SHORT_REST_MS = 50;
/** Longer than a typist leaves between two keys, which slow parts would delay. */
const LONG_REST_MS = 250;

let wake: (() => void) | undefined;

export function restAfter(answerMs: number): Promise<void> {
  return new Promise((resolve) => {
    wake = resolve;
    setTimeout(resolve, answerMs < QUICK_ANSWER_MS ? SHORT_REST_MS : LONG_REST_MS);
  });
}

/** For when the user turns from typing to what may need the other parts. */
export function endRest(): void {
  wake?.();
}
