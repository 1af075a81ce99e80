export function lazy<Value>(make: () => Value): () => Value {
  return () => make();
}
