/** A public class with public fields, each given as `long id`. */
export function pojo(name: string, ...fields: string[]): string {
  const body = fields.map((field) => `    public ${field};\n`).join("");
  return `package com.example;\n\npublic class ${name} {\n${body}}\n`;
}

export function avro(name: string, ...fields: object[]): string {
  const lines = fields.map((field) => `  ${JSON.stringify(field)}`).join(",\n");
  return `{"type": "record", "name": "${name}", "fields": [\n${lines}\n]}\n`;
}
