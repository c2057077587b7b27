// Built-ins after ES2022 that Safari has had since 15.4. The `lib` that declares them would bring later ones along.
interface Array<T> {
  findLast(test: (item: T, index: number) => unknown): T | undefined;
  findLastIndex(test: (item: T, index: number) => unknown): number;
}
