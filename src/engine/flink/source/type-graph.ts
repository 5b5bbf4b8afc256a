import { LIMITS } from "../../format/limits";
import type { Program } from "../../java/program";
import { classesIn, typeText, type ClassType, type JavaType } from "../../jvm/types";
import { memoized } from "../../util/memo";

/** A finding names a few classes, and no more are looked for. */
const MOST_NAMES = 8;

/** Types that nest each other share their parts, whose text would be written out again and again. */
const keyOf = memoized((type: ClassType) => typeText(type));

interface Vertex {
  type: ClassType;
  holders: Vertex[];
  names: Set<string>;
}

/**
 * The classes that a value can hold by its declarations. Each is visited once, however many fields
 * lead to it, and what `mark` says of it is passed on to all that hold it.
 */
export class TypeGraph {
  private readonly vertices = new Map<string, Vertex>();

  constructor(
    private readonly program: Program,
    private readonly mark: (type: ClassType) => string[],
  ) {}

  /** The marks of the classes within the type. */
  within(type: JavaType): string[] {
    this.explore(type);
    const starts = classesIn(type).map((each) => this.vertexOf(each, []));
    return [...new Set(starts.flatMap(({ names }) => [...names]))];
  }

  /** Visits the classes within the type, and returns those that had not been visited. */
  explore(type: JavaType): ClassType[] {
    const pending: Vertex[] = [];
    for (const each of classesIn(type)) this.vertexOf(each, pending);
    for (const vertex of pending) {
      spread(vertex, this.mark(vertex.type));
      if (this.vertices.size > LIMITS.fields) continue;
      for (const part of this.partsOf(vertex.type)) {
        const held = this.vertexOf(part, pending);
        held.holders.push(vertex);
        spread(vertex, [...held.names]);
      }
    }
    return pending.map((vertex) => vertex.type);
  }

  private vertexOf(type: ClassType, pending: Vertex[]): Vertex {
    const key = keyOf(type);
    const known = this.vertices.get(key);
    if (known) return known;
    const vertex: Vertex = { type, holders: [], names: new Set() };
    this.vertices.set(key, vertex);
    pending.push(vertex);
    return vertex;
  }

  private partsOf(type: ClassType): ClassType[] {
    const javaClass = this.program.find(type.name);
    if (!javaClass || javaClass.kind === "enum") return [];
    const unseen = this.program.unseenSuperclass(javaClass);
    const parts = this.program.storedFields(type).map((field) => field.type);
    return (unseen ? [...parts, unseen] : parts).flatMap(classesIn);
  }
}

function spread(start: Vertex, names: string[]): void {
  for (const name of names.slice(0, MOST_NAMES)) {
    const pending = [start];
    for (const vertex of pending) {
      if (vertex.names.has(name) || vertex.names.size >= MOST_NAMES) continue;
      vertex.names.add(name);
      for (const holder of vertex.holders) pending.push(holder);
    }
  }
}
