/** Like `items.map`, but each result is made only when it is read, and none is kept. */
export function* lazily<Item, Result>(items: Iterable<Item>, make: (item: Item) => Result): Generator<Result, void> {
  for (const item of items) yield make(item);
}
