import { proxy, wrap, type Remote } from 'comlink';
import type { Host } from './host';
import type { RunListener } from './messages';

/** The page's end of the worker. It starts the worker on first use, and again after it is terminated. */
export class WorkerClient {
  private current: { worker: Worker; host: Remote<Host> } | undefined;
  private readonly waiting = new Set<(error: Error) => void>();

  constructor(
    private readonly onEvent: RunListener,
    /** Every session and result is gone. */
    private readonly onTerminated: () => void,
  ) {}

  /** Unlike a bare Comlink call, this fails when the worker ends, where that would wait for ever. */
  call<T>(ask: (host: Remote<Host>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      ask(this.host())
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  terminate(reason: string): void {
    this.current?.worker.terminate();
    this.current = undefined;
    this.onTerminated();
    for (const reject of this.waiting) reject(new Error(reason));
    this.waiting.clear();
  }

  private host(): Remote<Host> {
    if (this.current) return this.current.host;
    const worker = new Worker(new URL('./main.ts', import.meta.url), { type: 'module', name: 'Kindling engine' });
    const host = wrap<Host>(worker);
    const failToStart = (event: ErrorEvent): void =>
      this.terminate(`The engine could not start: ${event.message ?? 'its script did not load'}.`);
    worker.addEventListener('error', failToStart);
    void host.listen(proxy(this.onEvent)).then(() => worker.removeEventListener('error', failToStart));
    this.current = { worker, host };
    return host;
  }
}
