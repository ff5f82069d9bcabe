import proxyAddress from "proxy-addr";
import { type Address, createPublicClient, type Hex, http } from "viem";
import { privateKeyToAddress } from "viem/accounts";
import { z } from "zod";
import { parseAddress } from "#lib/chain/parse-address.ts";
import { UserError } from "#lib/base/user-error.ts";
import { IS_CHECKOUT } from "#runtime/process/installation.ts";
import { keepSecret } from "#runtime/process/secrets.ts";

/** A snapshot waits five seconds for the index. */
export const MAX_INDEX_INTERVAL = 4;

const port = wholeNumber(1, 65_535);

/** An empty variable is how env files and containers leave a setting out. */
function optional<T>(schema: z.ZodType<T>) {
  return z.preprocess((value) => (value === "" ? undefined : value), schema.optional());
}

const webUrl = z.url({ protocol: /^https?$/, error: "must start with http:// or https://" });

const origin = webUrl.pipe(
  z
    .string()
    .regex(
      /^[^/]+\/\/[^/?#@]+\/?$/,
      "must be only a site's address, such as https://cards.example.org",
    ),
);

const addresses = z.string().transform((list, context): Address[] =>
  list.split(",").flatMap((text) => {
    const { address, problem } = parseAddress(text);
    if (address) return [address];
    context.addIssue(`has a bad address, “${text.trim()}”. ${problem.replace(/\.$/, "")}`);
    return [];
  }),
);

const proxies = z.string().transform((list, context): string[] => {
  const named = list.split(",").map((text) => text.trim());
  for (const proxy of named) {
    try {
      proxyAddress.compile(proxy);
    } catch {
      context.addIssue(`has “${proxy}”, which is not an IP address, a subnet or “loopback”`);
    }
  }
  return named;
});

function wholeNumber(least: number, most: number) {
  const problem = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number(problem).int(problem).min(least, problem).max(most, problem);
}

const amount = z.string().regex(/^\d*\.?\d+$/, "must be a plain number, such as 0.05");

const privateKey = z.string().transform((text, context): Hex => {
  const key: Hex = `0x${text.trim().replace(/^0x/, "")}`;
  try {
    privateKeyToAddress(key);
  } catch {
    context.addIssue("must be a private key: 64 hexadecimal digits");
  }
  return key;
});

const schema = z
  .object({
    dataDir: z.string().min(1, "must name a folder"),
    json: z.boolean().optional(),
    host: z.string().min(1, "must name an address"),
    port,
    chainPort: port,
    demo: z.boolean(),
    dev: z.boolean().optional(),
    rpcUrl: optional(webUrl),
    siteUrl: optional(origin),
    publicRpcUrl: optional(webUrl),
    ensRpcUrl: optional(webUrl),
    walletconnectId: optional(z.string().regex(/^[\w-]+$/, "must be a project id")),
    onlyCollections: optional(addresses),
    onlyCreators: optional(addresses),
    trustProxy: optional(proxies),
    roomSize: optional(wholeNumber(10, 10_000)),
    databaseUrl: optional(z.string().regex(/^postgres(ql)?:\/\//, "must start with postgres://")),
    sponsor: z.boolean().default(true),
    sponsorKey: optional(privateKey),
    sponsorBudget: optional(amount),
    sponsorMaxGasPrice: optional(amount),
    sponsorOpenDrops: z.boolean().optional(),
    indexOnly: z.boolean().optional(),
    indexUrl: optional(webUrl),
    indexRpcUrl: optional(webUrl),
    indexInterval: optional(wholeNumber(1, MAX_INDEX_INTERVAL)),
  })
  .superRefine((settings, context) => {
    const refuse = (key: string, message: string): void =>
      context.addIssue({ code: "custom", path: [key], message });
    const { rpcUrl, indexOnly, indexUrl } = settings;
    if (!rpcUrl && settings.port === settings.chainPort) refuse("port", "must not be --chain-port");
    if (!rpcUrl && indexOnly) refuse("indexOnly", "needs --rpc-url");
    if (!rpcUrl && indexUrl) refuse("indexUrl", "needs --rpc-url");
    if (!rpcUrl && settings.indexRpcUrl) refuse("indexRpcUrl", "needs --rpc-url");
    if (indexOnly && indexUrl) refuse("indexOnly", "can't go with --index-url");
    if (settings.dev && !IS_CHECKOUT) refuse("dev", "works only in a checkout");
  });

export type StartSettings = z.infer<typeof schema>;

function nameOf(key: PropertyKey | undefined): string {
  if (key === "databaseUrl") return "DATABASE_URL";
  if (key === "sponsorKey") return "KEEPSAKE_SPONSOR_KEY";
  return `--${String(key).replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Checks every flag and variable of `keepsake start`, and reports all problems at once. */
export function readStartSettings(flags: object): StartSettings {
  const { DATABASE_URL: databaseUrl, KEEPSAKE_SPONSOR_KEY: sponsorKey } = process.env;
  // No child process may inherit it.
  delete process.env.KEEPSAKE_SPONSOR_KEY;
  const parsed = schema.safeParse({ ...flags, databaseUrl, sponsorKey });
  if (!parsed.success) {
    const problems = parsed.error.issues.map(
      ({ path, message }) => `${nameOf(path[0])} ${message}.`,
    );
    throw new UserError(problems.join("\n"));
  }
  const { rpcUrl, indexRpcUrl, ensRpcUrl } = parsed.data;
  for (const url of [rpcUrl, indexRpcUrl, ensRpcUrl, databaseUrl]) if (url) keepSecret(url);
  return parsed.data;
}

/** Silence is no fault: an endpoint for browsers may well refuse this server. */
export async function assertPublicRpcServes(url: string, chainId: number): Promise<void> {
  const client = createPublicClient({ transport: http(url, { retryCount: 0, timeout: 2000 }) });
  const served = await client.getChainId().catch(() => chainId);
  if (served === chainId) return;
  throw new UserError(`--public-rpc-url serves chain ${served}, but the site is on ${chainId}.`);
}

export async function assertIndexRpcServes(url: string, chainId: number): Promise<void> {
  const client = createPublicClient({ transport: http(url, { retryCount: 4 }) });
  const served = await client.getChainId().catch((cause: unknown) => {
    throw new UserError("No chain answers at --index-rpc-url. Check the URL and its key.", {
      cause,
    });
  });
  if (served === chainId) return;
  throw new UserError(`--index-rpc-url serves chain ${served}, but the site is on ${chainId}.`);
}
