// Whether a module's initializer has run is kept among the variables, so that whatever resets them runs it again.
import type { SessionState } from './state.js';

export const isUnstarted = ({ variables }: SessionState, initializer: string): boolean => !variables.has(initializer);

export function markStarted({ variables }: SessionState, initializer: string): void {
  variables.set(initializer, true);
}
