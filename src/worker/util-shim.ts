// The four functions that avsc takes from Node's `util`. The web build aliases that module to this.

export function inherits(child: { prototype: object }, parent: { prototype: object }): void {
  Object.setPrototypeOf(child.prototype, parent.prototype);
}

export function format(template: string, ...values: unknown[]): string {
  return template.replace(/%[sdj]/g, (placeholder) => {
    const value = values.shift();
    return placeholder === "%j" ? toJson(value) : String(value);
  });
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) =>
    typeof part === "bigint" ? String(part) : part,
  );
}

export function debuglog(): () => void {
  return () => {};
}

export function deprecate<F>(deprecated: F): F {
  return deprecated;
}
