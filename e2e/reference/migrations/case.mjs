/** The operator that the recorder's jobs have. */
const RECORDERS_STATE = {
  uid: "state",
  stateName: "state",
  keyType: "Integer",
  mapKeyType: "Integer",
  valueType: "Integer",
};

export function migration(id, { old, new: next, records, role, backend, fields, ...rest }) {
  const scenario = {
    version: 1,
    kind: "state",
    old,
    new: next,
    role,
    backend,
    records: records
      .map((each) => (typeof each === "string" ? each : JSON.stringify(each)))
      .join("\n"),
    migration: { ...RECORDERS_STATE, fields },
  };
  // With many key groups, a key that is stored in the wrong one is not found.
  const recorded = { keyGroups: 16, ...rest.recorded };
  return { ...rest, id: `migration/${id}`, scenario, recorded };
}

/** A side whose first class is the state's type. Each class gets a file in `com.acme`. */
export function java(classes, options) {
  const header =
    "package com.acme;\n\nimport java.math.*;\nimport java.time.*;\nimport java.util.*;\n\n";
  const files = classes.map((text) => ({ name: `${nameIn(text)}.java`, text: header + text }));
  return { files, type: `com.acme.${nameIn(classes[0])}`, flink: "2.2", ...options };
}

function nameIn(source) {
  return /\b(?:class|record|enum|interface) (\w+)/.exec(source)[1];
}

/** A side whose type is the Avro record `com.acme.Order`. `fields` has a type, or more, by name. */
export function avro(fields, options) {
  const text = JSON.stringify({ ...record("Order", fields), namespace: "com.acme" });
  return { files: [{ name: "Order.avsc", text }], flink: "2.2", ...options };
}

export function record(name, fields) {
  const declared = Object.entries(fields).map(([field, type]) =>
    type.field ? { name: field, ...type.field } : { name: field, type },
  );
  return { type: "record", name, fields: declared };
}
