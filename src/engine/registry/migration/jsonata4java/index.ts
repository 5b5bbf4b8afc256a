import { DifferenceReached, type Difference } from "./difference";
import { Forms } from "./forms";
import { grammarDifferences } from "./grammar";
import { sitesIn, spanOf, type Expr } from "./syntax-tree";
import { watchesOf, type Watch } from "./watch";

export type { Expr };

/**
 * Rules run here on the `jsonata` package, and in a consumer on JSONata4Java. This follows one
 * expression as it runs, and stops it where the two part. Each check has a recorded case.
 */
export class JavaComparison {
  /** Those that show without running the expression. */
  readonly differences: Difference[];
  /** Met by every record, since Java's parser sees the whole expression. */
  private readonly inGrammar: Difference | undefined;
  private readonly inForm = new Map<Expr, Difference>();
  private readonly watches = new Map<Expr, Watch[]>();
  /** By scope, because a function that calls itself has each node under way several times. */
  private readonly values = new WeakMap<object, Map<Expr, unknown>>();
  private longs: ReadonlySet<string> = new Set();

  constructor(source: string, tree: Expr) {
    const sites = sitesIn(tree);
    const forms = new Forms(sites);
    for (const site of sites) {
      const cause = forms.causeAt(site);
      // A call in tail position is never entered as a node, but its name is.
      if (cause) this.inForm.set(site.node.procedure ?? site.node, { cause, ...spanOf(site.node) });
    }
    for (const watch of watchesOf(sites, forms)) {
      this.watches.set(watch.after, [...(this.watches.get(watch.after) ?? []), watch]);
    }
    const inGrammar = grammarDifferences(source, sites);
    this.inGrammar = inGrammar[0];
    this.differences =
      this.inGrammar?.cause === "syntax" ? inGrammar : [...inGrammar, ...this.inForm.values()];
  }

  // Each of these throws a `DifferenceReached`.

  startRecord(longs: ReadonlySet<string>): void {
    this.longs = longs;
    if (this.inGrammar) throw new DifferenceReached(this.inGrammar);
  }

  enter(node: Expr): void {
    const difference = this.inForm.get(node);
    if (difference) throw new DifferenceReached(difference);
  }

  leave(node: Expr, context: unknown, scope: object, result: unknown): void {
    const values = this.values.get(scope) ?? new Map<Expr, unknown>();
    this.values.set(scope, values.set(node, unwrapped(result, node)));
    const valueOf = (operand: Expr): unknown => values.get(operand);
    for (const { at, check } of this.watches.get(node) ?? []) {
      const cause = check({ valueOf, context, longs: this.longs });
      if (cause) throw new DifferenceReached({ cause, ...spanOf(at) });
    }
  }
}

/** The package reports a result before it turns a sequence of one into its item. */
function unwrapped(result: unknown, { keepArray }: Expr): unknown {
  if (!Array.isArray(result) || !("sequence" in result) || result.length > 1) return result;
  const isKept = result.length === 1 && (keepArray || "keepSingleton" in result);
  return isKept ? result : (result[0] as unknown);
}
