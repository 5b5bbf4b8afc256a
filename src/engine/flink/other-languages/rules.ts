import type { Finding, Place } from "../../format/finding";
import { finding } from "../../rules/finding";
import type { DataClass } from "./classes";

function isPojoShaped({ properties }: DataClass): boolean {
  return properties.every(({ isWritable, hasDefault }) => isWritable && hasDefault);
}

export function kotlinFindings(before: DataClass, after: DataClass): Finding[] {
  const place = placeOf(before, after);
  const type = after.name;
  const [wasPojo, isPojo] = [isPojoShaped(before), isPojoShaped(after)];
  const findings: Finding[] = [];
  if (wasPojo !== isPojo) {
    findings.push(
      finding("kotlin/class-changed", place, { type, wasPojo, isPojo }, { risk: "fails" }),
    );
  } else if (!isPojo && kryoLayout(before) !== kryoLayout(after)) {
    findings.push(finding("kotlin/class-changed", place, { type, wasPojo, isPojo }));
  }
  if (isPojo) return findings;

  const { properties } = after;
  const vals = properties.filter(({ isWritable }) => !isWritable).map(({ name }) => name);
  const required = properties.filter(({ hasDefault }) => !hasDefault).map(({ name }) => name);
  const parameters = properties.map(
    (each) => `var ${each.name}: ${each.type.replace(/\??$/, "?")} = null`,
  );
  const shape = `data class ${type}(${parameters.join(", ")})`;
  return [...findings, finding("kotlin/not-a-pojo", place, { type, vals, required, shape })];
}

export function scalaFindings(before: DataClass, after: DataClass): Finding[] {
  const isSameArity = before.properties.length === after.properties.length;
  return [
    finding(isSameArity ? "scala/case-class" : "scala/fields-changed", placeOf(before, after), {
      type: after.name,
    }),
  ];
}

function placeOf(before: DataClass, after: DataClass): Place {
  return { path: "", old: before.range, new: after.range };
}

function kryoLayout({ properties }: DataClass): string {
  return properties
    .map(({ name, type }) => `${name}:${type}`)
    .toSorted()
    .join();
}
