import type { Finding } from "./table.ts";

/** The ERC-3770 short names that Safe puts before an address, for the most used chains. */
const CHAIN_IDS: Record<string, number> = {
  eth: 1,
  oeth: 10,
  bnb: 56,
  gno: 100,
  matic: 137,
  pol: 137,
  zksync: 324,
  base: 8453,
  arb1: 42_161,
  celo: 42_220,
  avax: 43_114,
  linea: 59_144,
  basesep: 84_532,
  scr: 534_352,
  sep: 11_155_111,
};

const HEX = "(?<address>0x\\w+)";
const FORMS = [
  // A wallet's QR code (ERC-681). One that calls a function has the token's address in this place.
  `ethereum: ?(?:pay-)?${HEX}(?:@(?<chain>\\d+))?(?:\\?.*)?`,
  // CAIP-10.
  `(?:did:pkh:)?eip155:(?<chain>\\d+):${HEX}`,
  `(?<chain>[a-z][a-z\\d-]{1,19}):${HEX}`,
].map((form) => new RegExp(`^${form}$`, "i"));

/** A row whose address was written for one chain, by that chain's id or short name. */
export interface ChainMark {
  line: number;
  chain: string;
}

/** Parts an address from what was written around it. Any other cell comes back whole. */
export function splitPrefix(cell: string): { address: string; chain?: string } {
  // How PostgreSQL, and the tools built on it, write bytes.
  if (/^\\{1,2}x/i.test(cell)) return { address: cell.replace(/^\\+/, "0") };
  if (!cell.includes(":")) return { address: cell };
  const { address = cell, chain } =
    FORMS.map((form) => form.exec(cell)).find(Boolean)?.groups ?? {};
  return { address, chain: chain?.toLowerCase() };
}

/** Without a chain to compare with, every mark gets its warning. */
export function warnOfChains(marks: readonly ChainMark[], chainId?: number): Finding[] {
  return marks
    .filter(({ chain }) => (CHAIN_IDS[chain] ?? Number(chain)) !== chainId)
    .map(({ line, chain }) => ({
      line,
      message:
        `This address is marked for the chain “${chain}”, which may not be the collection's. ` +
        "A shared wallet, such as a Safe, may exist on that chain only.",
    }));
}
