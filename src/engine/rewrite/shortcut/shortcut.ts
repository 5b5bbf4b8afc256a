import { InputError } from "../../format/diagnostic";
import type { JsonNode } from "../../json/node";
import { GIVE_UP, type Reshape } from "./reshape";

/** One thing that can stand at one place of a record: a value, a null, or a certain constant. */
interface Case {
  isProven: boolean;
}

export interface Draft {
  line: string;
  /** Where the record stands in its text. */
  offset: number;
  /** The line may be used only if there are none. */
  unproven: Case[];
}

/**
 * Goes from a record's JSON straight to its new JSON, making no values on the way.
 *
 * It only moves fields, and does not know what makes a restore fail. A record with a case that it
 * has not met, such as the first null in some field, therefore goes the general way as well. The
 * case is proven once both ways have given the same line.
 */
export class Shortcut {
  private readonly root: Reshape;
  private unproven: Case[] = [];

  constructor(compile: (shortcut: Shortcut) => Reshape) {
    this.root = this.asCase(compile(this));
  }

  /** The same reshaping, as a case that has to be proven. */
  asCase(reshape: Reshape): Reshape {
    const own: Case = { isProven: false };
    return (node) => {
      if (!own.isProven) this.unproven.push(own);
      return reshape(node);
    };
  }

  /** Nothing for a record that is out of the ordinary. */
  draft(node: JsonNode): Draft | undefined {
    this.unproven = [];
    try {
      return { line: this.root(node), offset: node.range.start, unproven: this.unproven };
    } catch (error) {
      if (error !== GIVE_UP && !(error instanceof InputError)) throw error;
      return undefined;
    }
  }

  /** `line` is what the general way made of the draft's record. */
  check(draft: Draft, line: string): void {
    if (draft.line !== line) return;
    for (const each of draft.unproven) each.isProven = true;
  }
}
