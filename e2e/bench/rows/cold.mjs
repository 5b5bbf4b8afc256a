import { fileURLToPath } from "node:url";
import { avroPair, pojoPair, stateScenario } from "../inputs.mjs";
import { beside, CLI, hasJava, ms, NO_JAVA, race, run, scratchFolder, times } from "../measure.mjs";

const REFERENCE = fileURLToPath(new URL("../../reference/run.mjs", import.meta.url));

export async function* cold() {
  const [pojos, schemas] = [pojoPair(100), avroPair(100)];
  const scenario = stateScenario(pojos);
  const folder = scratchFolder({
    "Old.java": pojos[0],
    "New.java": pojos[1],
    "old.avsc": schemas[0],
    "new.avsc": schemas[1],
    "scenario.json": JSON.stringify(forFlink(scenario)),
  });
  const node =
    (...args) =>
    () =>
      run(process.execPath, args, folder);
  const [pojo, avro, bare] = await race(
    [
      node(CLI, "check", "Old.java", "New.java"),
      node(CLI, "check", "old.avsc", "new.avsc", "--level", "BACKWARD"),
      node("-e", "0"),
    ],
    { rounds: 15, warmUp: 1 },
  );
  yield beside("check on a 100-field POJO pair", [pojo, bare], "node -e 0", 5);
  yield beside("check on a 100-field Avro pair", [avro, bare], "node -e 0", 5);

  if (!hasJava()) return yield { what: "real Flink", result: NO_JAVA };
  // The first run may have to build the recorder.
  const [flink] = await race([node(REFERENCE, "--scenario", "scenario.json")], {
    rounds: 1,
    warmUp: 1,
  });
  const result = `${ms(flink)}, ${times(flink / pojo)} as long`;
  yield { what: "real Flink on the POJO pair", result, target: "30×", holds: flink >= 30 * pojo };
}

/** The recorder must be told the type, and given a record with every field. */
function forFlink(scenario) {
  const values = { String: "x", "String[]": ["x"], boolean: true };
  const fields = [...scenario.old.files[0].text.matchAll(/private (\S+) (\w+);/g)];
  const record = Object.fromEntries(fields.map(([, type, name]) => [name, values[type] ?? 1]));
  const typed = (side) => ({ ...side, type: "com.example.Order" });
  const sides = { old: typed(scenario.old), new: typed(scenario.new) };
  return { ...scenario, ...sides, records: JSON.stringify(record) };
}
