/** The little of node-postgres that `postgres.ts` uses. The package comes without types. */
declare module "pg" {
  export class Client {
    constructor(options: { connectionString: string; connectionTimeoutMillis?: number });
    connect(): Promise<void>;
    query<Row>(text: string, values?: unknown[]): Promise<{ rows: Row[] }>;
    end(): Promise<void>;
  }

  export function escapeIdentifier(name: string): string;
}
