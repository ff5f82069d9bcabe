import type { Abi, ContractErrorArgs, ContractErrorName } from "viem";

/** A sentence for every error of an ABI. A missing one is a type error. */
export type Sentences<abi extends Abi> = {
  [name in ContractErrorName<abi>]: (args: ContractErrorArgs<abi, name>) => string;
};
