import { avroRecord, stateChange } from "./example";

const SENSOR = `{ "name": "sensor", "type": "string" }`;
const SAMPLES = `{ "name": "samples", "type": "int" }`;
const TEMP = `{ "name": "temp", "type": "double" }`;
const SITE = `{ "name": "site", "type": "string", "default": "unknown" }`;
const READING = avroRecord("Reading", SENSOR, SAMPLES, TEMP);

function invoice(scale: number): string {
  return avroRecord(
    "Invoice",
    `{ "name": "id", "type": "long" }`,
    `{ "name": "total",
      "type": { "type": "bytes", "logicalType": "decimal",
                "precision": 9, "scale": ${scale} } }`,
  );
}

export const AVRO_STATE_EXAMPLES = {
  "avro-evolve": stateChange("none", {
    fileName: "Reading.avsc",
    oldText: READING,
    newText: avroRecord(
      "Reading",
      SENSOR,
      `{ "name": "celsius", "type": "double", "aliases": ["temp"] }`,
      SAMPLES.replace("int", "long"),
      SITE,
    ),
  }),
  "avro-no-default": stateChange("fails", {
    fileName: "Reading.avsc",
    oldText: READING,
    newText: avroRecord("Reading", SENSOR, SAMPLES, TEMP, `{ "name": "site", "type": "string" }`),
  }),
  "avro-generic-record": stateChange("fails", {
    fileName: "Reading.avsc",
    oldText: READING,
    newText: avroRecord("Reading", SENSOR, SAMPLES, TEMP, SITE),
    old: { avroClass: "generic" },
    new: { avroClass: "generic" },
  }),
  "avro-decimal-scale": stateChange("changes-data", {
    fileName: "Invoice.avsc",
    oldText: invoice(2),
    newText: invoice(4),
  }),
};
