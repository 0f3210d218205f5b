import { create } from 'zustand';
import { messageOf } from './format';

const SHOWN_MILLISECONDS = 7000;
const MAX_TOASTS = 3;

export interface Toast {
  readonly text: string;
  /** A failure or a `lasting` notice stays until it is dismissed. */
  readonly tone?: 'failed' | 'lasting' | 'busy';
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const useToasts = create<{ toasts: readonly Toast[] }>(() => ({ toasts: [] }));

export function notify(toast: Toast): Toast {
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter(({ text }) => text !== toast.text), toast].slice(-MAX_TOASTS),
  }));
  if (!toast.tone) setTimeout(() => dismiss(toast), SHOWN_MILLISECONDS);
  return toast;
}

export function dismiss(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other !== toast) }));
}

/** Starts what the user asked for, and shows them its failure if it has one. */
export function attempt(work: () => unknown): void {
  new Promise((resolve) => resolve(work())).catch((error: unknown) =>
    notify({ text: messageOf(error), tone: 'failed' }),
  );
}
