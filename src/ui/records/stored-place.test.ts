import { expect, test } from "vitest";
import { jsonNumber } from "../../engine/util/json";
import { withPlaceAsText } from "../../worker/savepoint";
import { PLACE_PARTS, placeText } from "./stored-place";

test("keys are JSON, times are dates, and a long keeps its digits out of the worker", () => {
  const [long, window] = [jsonNumber("9223372036854775807"), { start: 0, end: 60_500 }];
  const place = structuredClone(withPlaceAsText({ key: { id: long }, window, timestamp: long }));
  expect(PLACE_PARTS.map((part) => placeText(place, part))).toEqual([
    '{"id":9223372036854775807}',
    undefined,
    "1970-01-01T00:00:00Z – 1970-01-01T00:01:00.500Z",
    undefined,
    "9223372036854775807",
  ]);
});
