/** `npm run bench:sheets`, or with `-- reading` or `-- minting` for one half. */
import { startDeployedChain } from "../../test/support/deployed-chain.ts";
import { benchMinting } from "./minting.ts";
import { benchReading } from "./reading.ts";

const [, , only] = process.argv;
const chain = await startDeployedChain();
try {
  const reads = only === "minting" || (await benchReading(chain.dataDir));
  console.log();
  const mints = only === "reading" || (await benchMinting(chain));
  console.log(reads && mints ? "\nEvery target holds." : "\nA target was missed.");
  process.exitCode = reads && mints ? 0 : 1;
} finally {
  await chain.stop();
}
