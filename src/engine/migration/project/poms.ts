import avroPlugin from "../templates/avro-plugin.xml?raw";
import lombokPlugin from "../templates/lombok-plugin.xml?raw";
import modulePom from "../templates/module-pom.xml?raw";
import type { Module } from "./module";

const LOMBOK = "1.18.42";

/** `prefix` is the generated code's package with its dot, if it has one. */
export function pomOf(module: Module, prefix: string): string {
  const { name, release, schemas, javaFiles, generatesClasses } = module;
  const hasRecords = javaFiles.some(
    ({ root }) => root.descendantsOfType("record_declaration").length > 0,
  );
  const usesLombok = javaFiles.some(({ source }) => /\blombok\./.test(source.text));
  const avro =
    schemas.length > 0 ? dependency("org.apache.flink", "flink-avro", "${flink.version}") : "";
  const lombok = usesLombok ? dependency("org.projectlombok", "lombok", LOMBOK, "provided") : "";
  const ofLombok = usesLombok ? fill(lombokPlugin, { version: LOMBOK }) : "";
  return fill(modulePom, {
    name,
    mainClass: prefix + (name === "export" ? "ExportJob" : "ImportJob"),
    flink: `${release.name}.${release.patch}`,
    java: String(hasRecords ? 17 : release.javaVersion),
    dependencies: avro + lombok,
    plugins: (generatesClasses ? avroPlugin : "") + ofLombok,
  });
}

function dependency(group: string, artifact: string, version: string, scope?: string): string {
  const tags = Object.entries({ groupId: group, artifactId: artifact, version, scope })
    .filter(([, value]) => value !== undefined)
    .map(([tag, value]) => `      <${tag}>${value}</${tag}>\n`);
  return `    <dependency>\n${tags.join("")}    </dependency>\n`;
}

/** Puts each value where the template has its `{{name}}`. One alone on a line brings its own end. */
export function fill(template: string, values: Record<string, string>): string {
  return template.replace(
    /^\{\{(\w+)\}\}\n|\{\{(\w+)\}\}/gm,
    (whole, block?: string, inline?: string) => values[block ?? inline ?? ""] ?? whole,
  );
}
