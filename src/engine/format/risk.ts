/** What a result means for the user, from best to worst. It sets the colour and the exit code. */
export const RISKS = ["none", "changes-data", "unknown", "fails"] as const;

export type Risk = (typeof RISKS)[number];

export function worstRisk(items: Iterable<{ risk: Risk }>): Risk {
  let worst: Risk = "none";
  for (const { risk } of items) {
    if (RISKS.indexOf(risk) > RISKS.indexOf(worst)) worst = risk;
  }
  return worst;
}
