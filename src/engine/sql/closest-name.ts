/** The known name that a wrong one most likely means: another case, a typing slip or a prefix. */
export function closestName(wrong: string, known: Iterable<string>): string | undefined {
  const wanted = wrong.toLowerCase();
  const names = [...known].filter((name) => name !== wrong);
  return (
    names.find((name) => name.toLowerCase() === wanted) ??
    names.find((name) => isSlip(name.toLowerCase(), wanted)) ??
    names.find((name) => name.endsWith(`_${wrong}`) || wrong.endsWith(`_${name}`))
  );
}

/** Whether one character is added, dropped or replaced, or two are swapped. */
function isSlip(a: string, b: string): boolean {
  if (Math.min(a.length, b.length) < 3) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restA, restB] = [a.slice(same), b.slice(same)];
  const swapped = restA.charAt(1) + restA.charAt(0) + restA.slice(2);
  return (
    [restA.slice(1), swapped].includes(restB) || [restA, restA.slice(1)].includes(restB.slice(1))
  );
}
