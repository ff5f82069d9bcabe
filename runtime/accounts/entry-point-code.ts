import { createRequire } from "node:module";
import type { Hex } from "viem";

/** Read from its own package when the program runs: it is GPL-3.0, so no build of ours holds a copy. */
export const ENTRY_POINT_CODE: Hex = createRequire(import.meta.url)(
  "@account-abstraction/contracts/artifacts/EntryPoint.json",
).bytecode;

/** The salt that gives it its usual address. */
export const ENTRY_POINT_SALT: Hex =
  "0x0a59dbff790c23c976a548690c27297883cc66b4c67024f9117b0238995e35e9";
