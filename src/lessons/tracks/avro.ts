import { allOf } from "../goals/combine";
import { carries, lacks, stores } from "../goals/records";
import { lesson } from "../lesson";
import { avroField, avroRecord, optionalField, stateTask } from "../scenarios";

const SENSOR = avroField("sensor", "string");
const ROOM = avroField("room", "string");
const TEMP = avroField("temp", "double");
const GENERIC = { avroClass: "generic" } as const;

function reading(...fields: string[]): string {
  return avroRecord("Reading", ...fields);
}

const WIDE_SAMPLES = stores("samples", /\blong\b/);
const HAS_SITE = stores("site", /\bstring\b/);
const WITH_SITE = reading(SENSOR, TEMP, optionalField("site"));

export const AVRO_LESSONS = {
  "avro-schemas": lesson({
    ...stateTask({
      old: reading(SENSOR, ROOM, avroField("samples", "int")),
      start: reading(ROOM, SENSOR, avroField("samples", "int")),
      solution: reading(ROOM, SENSOR, avroField("samples", "long")),
    }),
    answer: "none",
    goals: { wide: WIDE_SAMPLES },
  }),
  "avro-default": lesson({
    ...stateTask({
      old: reading(SENSOR, TEMP),
      start: reading(SENSOR, TEMP, avroField("site", "string")),
      solution: reading(SENSOR, TEMP, avroField("site", "string", '"default": "unknown"')),
    }),
    answer: "fails",
    rule: "avro/missing-default",
    goals: { site: HAS_SITE },
  }),
  "avro-alias": lesson({
    ...stateTask({
      old: reading(SENSOR, TEMP),
      start: reading(SENSOR, avroField("celsius", "double", '"default": 0')),
      solution: reading(SENSOR, avroField("celsius", "double", '"aliases": ["temp"]')),
    }),
    answer: "changes-data",
    rule: "avro/rename-loses-data",
    goals: {
      celsius: allOf(carries("temp", "celsius"), lacks("temp")),
    },
  }),
  "avro-namespace": lesson({
    ...stateTask({
      old: reading(SENSOR, TEMP),
      start: WITH_SITE.replace("com.example", "com.example.iot"),
      solution: WITH_SITE,
    }),
    answer: "fails",
    rule: "avro-state/class-renamed",
    goals: { site: HAS_SITE },
  }),
  "generic-record": lesson({
    ...stateTask(
      {
        old: reading(SENSOR, ROOM, avroField("samples", "int")),
        start: reading(ROOM, SENSOR, avroField("samples", "long")),
        solution: reading(SENSOR, ROOM, avroField("samples", "long")),
      },
      { old: GENERIC, new: GENERIC },
    ),
    answer: "changes-data",
    rule: "generic-record/value-misplaced",
    goals: { wide: WIDE_SAMPLES },
  }),
};
