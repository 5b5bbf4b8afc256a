import fc from "fast-check";
import { expect, test } from "vitest";
import { layoutsOf } from "./layout";

function outline(lines, links) {
  return {
    nodes: lines.map((count, at) => ({ key: `op${at}`, lines: count })),
    edges: links.map(([from, to]) => ({ from: `op${from}`, to: `op${to}`, side: "both" })),
  };
}

function overlap(a, b) {
  const across = a.left < b.left + b.width && b.left < a.left + a.width;
  return across && a.top < b.top + b.height && b.top < a.top + a.height;
}

test("a chain has wide cards, and branches get narrower ones where they would not fit", () => {
  const chain = layoutsOf(outline([0, 1], [[0, 1]]));
  const fork = layoutsOf(
    outline(
      [0, 1, 1],
      [
        [0, 1],
        [0, 2],
      ],
    ),
  );

  expect(chain(390).isNarrow).toBe(false);
  expect(fork(900).isNarrow).toBe(false);
  expect(fork(570).width).toBeLessThanOrEqual(570);
  expect(fork(390).width).toBeLessThanOrEqual(390);
});

// Old and new edges together can form a cycle, as when two operators swap places.
test("no two of 60 cards overlap, and every edge has a path, whatever the wiring", () => {
  const end = fc.nat(59);
  const lines = fc.array(fc.nat(4), { minLength: 60, maxLength: 60 });
  const links = fc.array(fc.tuple(end, end), { minLength: 50, maxLength: 70 });
  const property = fc.property(lines, links, (counts, pairs) => {
    const { boxes, edges } = layoutsOf(outline(counts, pairs))(Infinity);
    const cards = [...boxes.values()];
    expect(cards.filter((a) => cards.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    expect(edges.filter(({ path }) => /NaN|undefined/.test(path))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 5 });
});
