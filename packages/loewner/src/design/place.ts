import { InputError } from "@loewner/linalg/input";

/** Runs an action, and puts `place` in front of the message of any refusal. */
export function inPlace<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}
