/**
 * What a wallet may be asked, by the texts of EIP-1193 (requests), EIP-5792 (bundles), EIP-3085
 * (adding a chain) and EIP-3326 (switching to one).
 */
import { z } from "zod";

export const refusal = (code: number, message: string) =>
  Object.assign(new Error(message), { code });

const address = z.string().regex(/^0x[0-9a-f]{40}$/i);
const bytes = z.string().regex(/^0x([0-9a-f]{2})*$/i);
const quantity = z.string().regex(/^0x(0|[1-9a-f][0-9a-f]*)$/i);
const urls = z.array(z.url({ protocol: /^https?$/ })).min(1);
const capabilities = z.record(z.string(), z.looseObject({ optional: z.boolean().optional() }));
const call = { to: address.optional(), data: bytes.optional(), value: quantity.optional() };

const PARAMS = {
  eth_accounts: z.tuple([]),
  eth_chainId: z.tuple([]),
  eth_requestAccounts: z.tuple([]),
  eth_getTransactionReceipt: z.tuple([bytes.length(66)]),
  eth_sendTransaction: z.tuple([
    z.strictObject({
      ...call,
      from: address,
      gas: quantity.optional(),
      chainId: quantity.optional(),
    }),
  ]),
  personal_sign: z.tuple([bytes, address]),
  wallet_switchEthereumChain: z.tuple([z.strictObject({ chainId: quantity })]),
  wallet_addEthereumChain: z.tuple([
    z.strictObject({
      chainId: quantity,
      chainName: z.string().min(1).optional(),
      nativeCurrency: z
        .object({ name: z.string(), symbol: z.string(), decimals: z.int().nonnegative() })
        .optional(),
      rpcUrls: urls.optional(),
      blockExplorerUrls: urls.optional(),
      iconUrls: urls.optional(),
    }),
  ]),
  wallet_getCapabilities: z.tuple([address, z.array(quantity).optional()]),
  wallet_getCallsStatus: z.tuple([z.string()]),
  wallet_sendCalls: z.tuple([
    z.strictObject({
      version: z.string(),
      id: z.string().max(8194).optional(),
      from: address.optional(),
      chainId: quantity,
      atomicRequired: z.boolean(),
      calls: z.array(z.strictObject({ ...call, capabilities: capabilities.optional() })).min(1),
      capabilities: capabilities.optional(),
    }),
  ]),
};

const requestSchema = z.object({
  method: z.string().min(1),
  params: z.union([z.array(z.unknown()), z.looseObject({})]).default([]),
});

/** The request as it reaches a wallet, in JSON. Throws what a wallet answers to a malformed one. */
export function checkRequest(asked: unknown) {
  const request = requestSchema.safeParse(JSON.parse(JSON.stringify(asked ?? null)));
  if (!request.success) throw refusal(-32600, z.prettifyError(request.error));

  const { method, params } = request.data;
  const { error } = PARAMS[method]?.safeParse(params) ?? {};
  if (error) throw refusal(-32602, `${method}: ${z.prettifyError(error)}`);
  return { method, params };
}
