type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `exactly<T>()(value)` compiles only if `value` has the type `T`, and not a wider or a narrower one. */
export const exactly =
  <Expected>() =>
  <Actual>(_: Actual, ..._same: Equal<Actual, Expected> extends true ? [] : [never]): void => {};
