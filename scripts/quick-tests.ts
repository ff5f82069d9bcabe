import { globSync } from "node:fs";
import type { ConfigHooks, SolidityHooks } from "hardhat/types/hooks";
import type { HardhatPlugin } from "hardhat/types/plugins";

const FILES = "test/contracts/{collection,rewards}/**/*.sol";
const CODE_TOO_LARGE = "5574";

const config: Partial<ConfigHooks> = {
  // Hardhat compiles files together only if they share one settings object, and it would make a
  // copy for each override in the config file.
  async resolveUserConfig(userConfig, resolveVariable, next) {
    const resolved = await next(userConfig, resolveVariable);
    const files = globSync(FILES, { cwd: resolved.paths.root });
    for (const { compilers, overrides } of Object.values(resolved.solidity.profiles)) {
      const [shipped] = compilers;
      if (!shipped) continue;
      const settings = { ...shipped.settings, viaIR: false, optimizer: { enabled: false } };
      const quick = { ...shipped, settings };
      for (const file of files) overrides[file.replaceAll("\\", "/")] = quick;
    }
    return resolved;
  },
};

const solidity: Partial<SolidityHooks> = {
  // What these tests import is compiled along with them, unoptimised, and never deployed.
  async getCompilationJobErrors(context, job, output, next) {
    const errors = await next(context, job, output);
    if (job.solcConfig.settings.viaIR) return errors;
    return errors.filter(({ errorCode }) => errorCode !== CODE_TOO_LARGE);
  },
};

/** Spares these tests the slow IR pipeline. They deploy the shipped artifacts. */
export const quickTests: HardhatPlugin = {
  id: "quick-tests",
  hookHandlers: {
    config: () => Promise.resolve({ default: () => Promise.resolve(config) }),
    solidity: () => Promise.resolve({ default: () => Promise.resolve(solidity) }),
  },
};
