// All are registered symbols, so that two copies of the package agree on them.

/**
 * The pattern that matches any value.
 *
 * @example
 * get(['ok', 42], matching(['ok', _]).to(path(1))) // 42
 */
export const _: unique symbol = /* @__PURE__ */ Symbol.for('lensmith._')

/**
 * Returned from the callback of `getAndUpdate` or `traverse` to delete the value.
 *
 * @example
 * getAndUpdate({ a: 1 }, path('a'), () => REMOVE) // [1, {}]
 */
export const REMOVE: unique symbol = /* @__PURE__ */ Symbol.for('lensmith.REMOVE')

/**
 * Names the method by which a class with `#private` state gives its own shallow copy.
 *
 * @example
 * class Account {
 *   #pin: number
 *   constructor(pin: number, public label: string) { this.#pin = pin }
 *   [COPY]() { return new Account(this.#pin, this.label) }
 * }
 */
export const COPY: unique symbol = /* @__PURE__ */ Symbol.for('lensmith.COPY')

/** The result of a write that found nowhere to write. */
export const MISS: unique symbol = /* @__PURE__ */ Symbol.for('lensmith.miss')

/** Stands for the value of an absent key, on its way to be written. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol.for('lensmith.absent')

/** Asks the parent to delete a value. It is not `REMOVE`, which `set` and `over` store like any other. */
export const GONE: unique symbol = /* @__PURE__ */ Symbol.for('lensmith.gone')
