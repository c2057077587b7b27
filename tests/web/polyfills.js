// Built-ins that browsers have and Node.js 18 or 20 lacks.
Map.groupBy ??= (items, keyOf) => {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
};

Array.prototype.toReversed ??= function () {
  return [...this].reverse();
};

String.prototype.toWellFormed ??= function () {
  return Buffer.from(String(this)).toString();
};
