/** A repeated name gets a number, and a blank one is named as Spark would. */
export function uniqueNames(given: readonly string[], caseSensitive = false): string[] {
  const keyOf = (name: string): string => (caseSensitive ? name : name.toLowerCase());
  const names = given.map((name, at) => name || `_c${at}`);
  const wanted = new Set(names.map(keyOf));
  const taken = new Set<string>();
  return names.map((base) => {
    let name = base;
    for (let copy = 2; taken.has(keyOf(name)) || (name !== base && wanted.has(keyOf(name))); copy++)
      name = `${base}_${copy}`;
    taken.add(keyOf(name));
    return name;
  });
}
