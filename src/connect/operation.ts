import type { MessageInitShape } from '@bufbuild/protobuf';
import { canceled, throwIfCanceled } from '../engine/values/cancel';
import type { SparkError } from '../engine/values/errors';
import { BRIEF_CALL, newUuid, type Connection } from './connection';
import { callFailure, failure, isBrokenCall, isSessionGone, sessionExpired, sparkMetadata } from './failures';
import {
  InterruptRequest_Target,
  type ExecutePlanResponse,
  type PlanSchema,
} from './protocol/generated/spark-connect_pb';

export type Plan = MessageInitShape<typeof PlanSchema>;

/** The pauses before each attempt to pick up a broken stream. */
const REATTACH_MILLISECONDS = [100, 400, 1500, 3000];
/** Shorter than the page's patience, after which it would restart the worker. */
const STOP_MILLISECONDS = 3000;
const INTERRUPT_AGAIN_MILLISECONDS = 200;
const UNKNOWN_OUTCOME = 'The statement may have written, so it was not sent again. Check before you rerun it.';

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** One plan on the server. The plan is sent once, whatever happens: a broken stream is only ever picked up again. */
export class Operation {
  private readonly key: Connection['header'] & { operationId: string };
  private readonly streaming = new AbortController();
  private lastResponseId: string | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly mayWrite = false,
  ) {
    this.key = { ...connection.header, operationId: newUuid() };
  }

  /** Leaving the loop early ends the work on the server. */
  async *run(plan: Plan, signal?: AbortSignal): AsyncGenerator<ExecutePlanResponse> {
    throwIfCanceled(signal);
    const stop = (): void => void this.stop();
    signal?.addEventListener('abort', stop);
    try {
      yield* this.responses(plan, signal);
    } finally {
      signal?.removeEventListener('abort', stop);
      this.streaming.abort();
      this.connection.client.releaseExecute({ ...this.key, releaseAll: {} }, BRIEF_CALL).catch(() => undefined);
    }
  }

  private async *responses(plan: Plan, stopped?: AbortSignal): AsyncGenerator<ExecutePlanResponse> {
    const { client } = this.connection;
    const { signal } = this.streaming;
    const options = [{ reattach: { reattachable: true } }];
    let stream = client.executePlan({ ...this.key, plan, options, clientType: 'kindling' }, { signal });
    // A server also ends a healthy stream every few minutes, and expects the client to come back.
    for (let breaks = 0; ;) {
      try {
        for await (const response of stream) {
          breaks = 0;
          this.lastResponseId = response.responseId;
          yield response;
          if (response.resultComplete) return;
        }
      } catch (thrown) {
        if (stopped?.aborted) throw canceled();
        if (!isBrokenCall(thrown) || breaks === REATTACH_MILLISECONDS.length) throw this.lastError(thrown, breaks > 0);
        await pause(REATTACH_MILLISECONDS[breaks++]);
      }
      stream = client.reattachExecute({ ...this.key, lastResponseId: this.lastResponseId }, { signal });
    }
  }

  private lastError(thrown: unknown, wasBroken: boolean): unknown {
    const { name } = this.connection.server;
    const condition = sparkMetadata(thrown)?.errorClass ?? '';
    const isUntraceable = /^INVALID_(HANDLE\.OPERATION|CURSOR)/.test(condition);
    let error: SparkError;
    if (isUntraceable || (isBrokenCall(thrown) && this.lastResponseId)) {
      error = failure('SPARK_CONNECTION_LOST', `The connection to ${name} broke during the statement.`);
    } else if (isSessionGone(thrown)) error = sessionExpired(name);
    else if (!sparkMetadata(thrown)) error = callFailure(thrown, name);
    else return thrown;
    if (this.mayWrite && (wasBroken || this.lastResponseId)) error.message += ` ${UNKNOWN_OUTCOME}`;
    return error;
  }

  /** An interrupt can overtake the plan, so it is repeated until the stream ends. */
  private async stop(): Promise<void> {
    const giveUp = setTimeout(() => this.streaming.abort(), STOP_MILLISECONDS);
    const request = { ...this.key, target: InterruptRequest_Target.OPERATION };
    while (!this.streaming.signal.aborted) {
      await this.connection.client.interrupt(request, BRIEF_CALL).catch(() => undefined);
      await pause(INTERRUPT_AGAIN_MILLISECONDS);
    }
    clearTimeout(giveUp);
  }
}
