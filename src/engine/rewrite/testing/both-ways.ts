import fc from "fast-check";
import { expect, onTestFinished, vi } from "vitest";
import { InputError } from "../../format/diagnostic";
import type { Rewriter, RewrittenBatch } from "../../format/rewrite";
import { engine } from "../../testing/engine";
import { mutatedRecords } from "../../testing/mutated-records";
import { Shortcut } from "../shortcut/shortcut";

export async function rewritten(rewriter: Rewriter, records: string) {
  const batches: RewrittenBatch[] = [];
  for await (const batch of rewriter.rewrite([Buffer.from(records)])) batches.push(batch);
  const text = String(Buffer.concat(batches.map(({ output }) => output)));
  return { lines: text.split("\n"), notices: batches.flatMap(({ notices }) => notices) };
}

/** Holds the two ways equal on mutated records, and counts those that took the shortcut. */
export async function takenOf(scenario: { records: string }, count: number) {
  const rewriter = await engine.prepareRewriter(scenario).catch((error) => error);
  if (rewriter instanceof InputError || rewriter.refusal) return 0;
  onTestFinished(() => void vi.restoreAllMocks());
  let taken = 0;
  const property = fc.asyncProperty(mutatedRecords(scenario.records, count), async (mutated) => {
    const records = `${mutated}\n${scenario.records}`;
    const draft = vi.spyOn(Shortcut.prototype, "draft").mockReturnValue(undefined);
    const general = await rewritten(rewriter, records);
    draft.mockReset();
    expect(await rewritten(rewriter, records)).toEqual(general);
    taken = draft.mock.results.filter(({ value }) => value?.unproven.length === 0).length;
    draft.mockRestore();
  });
  await fc.assert(property, { seed: 1, numRuns: 1, endOnFailure: true });
  rewriter.close();
  return taken;
}
