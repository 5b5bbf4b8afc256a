/** The name, with a number if it is among those taken. It is then taken itself. */
export function unusedName(wanted: string, taken: Set<string | undefined>, separator = ""): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${separator}${count}`;
  taken.add(name);
  return name;
}
