import { type Abi, decodeErrorResult, type Hex } from "viem";

const errorsAbi: Abi = [];
const sentences: Record<string, (args: readonly unknown[]) => string> = {
  Error: ([reason]) => `The contract refused: ${String(reason)}`,
};

export interface Revert {
  name: string;
  args: readonly unknown[];
}

export function decodeRevert(data: Hex | undefined): Revert | undefined {
  if (!data) return undefined;
  try {
    const { errorName, args = [] } = decodeErrorResult({ abi: errorsAbi, data });
    return { name: errorName, args };
  } catch {
    return undefined;
  }
}

export function explainRevert(data: Hex | undefined): string {
  if (!data) return "The contract refused, and gave no reason.";
  const revert = decodeRevert(data);
  const sentence = revert && sentences[revert.name]?.(revert.args);
  return sentence ?? `A contract refused, with the error ${revert?.name ?? data.slice(0, 10)}.`;
}
