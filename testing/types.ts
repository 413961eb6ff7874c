type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** For `*.test-d.ts` files, which are compiled and never run: `expectType(1).toBe<number>(true)`. */
export declare function expectType<Actual>(value: Actual): { toBe<Expected>(same: Same<Actual, Expected>): void };
