import type { Backend, BackendSession } from '../../connect/backend';
import type { LocalTable, ServerTarget, Verdict, VerifyConsent, VerifyPreview, VerifyRequest } from './messages';

const loadBackend = (): Promise<typeof import('./remote-backend')> => import('./remote-backend');
const loadTables = (): Promise<typeof import('./local-tables')> => import('./local-tables');
const loadVerify = (): Promise<typeof import('./verify')> => import('./verify');

/** The page's questions about Spark servers. The code behind them is loaded when the first is asked. */
export class RemoteTools {
  private verifying: AbortController | undefined;

  constructor(
    private readonly local: () => Promise<Backend>,
    private readonly sessionOf: (sessionId: string) => BackendSession,
  ) {}

  async backend(server: ServerTarget): Promise<Backend> {
    return (await loadBackend()).remoteBackend(server);
  }

  /** Gives the server's version. Sessions that are open on it take up the target's headers. */
  async test(server: ServerTarget): Promise<string> {
    return (await loadBackend()).serverVersion(server);
  }

  async localTables(): Promise<LocalTable[]> {
    return (await loadTables()).listTables(await this.local());
  }

  async sendTable(sessionId: string, name: string): Promise<void> {
    const { columns, batches } = await (await loadTables()).readTable(await this.local(), name);
    await this.sessionOf(sessionId).createTable(name, columns, batches, { replace: true });
  }

  async preview(request: VerifyRequest): Promise<VerifyPreview> {
    return (await loadVerify()).preview(request, await this.local());
  }

  async verify(server: ServerTarget, request: VerifyRequest, consent: VerifyConsent): Promise<Verdict[]> {
    this.stopVerifying();
    const { signal } = (this.verifying = new AbortController());
    const backends = { local: await this.local(), spark: await this.backend(server) };
    return (await loadVerify()).verify(request, consent, backends, signal);
  }

  stopVerifying(): void {
    this.verifying?.abort();
  }
}
