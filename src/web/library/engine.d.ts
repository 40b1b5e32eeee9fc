/** The engine as TeaVM translates it, from dev.formacro.browser.Entry. */
export function engineFactory(): (given: unknown[]) => object;
