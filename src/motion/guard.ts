/** Runs somebody else's code. If it throws, the error is logged and the caller carries on. */
export function guard(action?: () => void): void {
  try {
    action?.();
  } catch (error) {
    console.error(error);
  }
}

/** The number, if it is finite and not negative. */
export function checkAmount(name: string, value: number): number {
  if (!Number.isFinite(value) || value < 0) throw new RangeError(`${name} must be 0 or more, not ${value}.`);
  return value;
}
