/** Freezes plain objects and arrays all the way down. Instances of classes guard themselves and are left alone. */
export function deepFreeze<Value>(value: Value): Value {
  const isPlain = Array.isArray(value) || (value instanceof Object && value.constructor === Object);
  if (isPlain) Object.values(Object.freeze(value) as object).forEach(deepFreeze);
  return value;
}
