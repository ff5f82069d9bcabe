import type { SolidityHooks } from "hardhat/types/hooks";
import type { HardhatPlugin } from "hardhat/types/plugins";
import type { CompilerOutputError } from "hardhat/types/solidity";

const TOO_MANY_WARNINGS = "4591";

const hooks: Partial<SolidityHooks> = {
  async getCompilationJobErrors(context, job, output, next) {
    const errors = await next(context, job, output);
    return errors.filter((error) => error.severity === "error" || !isAboutLibraries(error));
  },
};

function isAboutLibraries({ errorCode, formattedMessage = "" }: CompilerOutputError): boolean {
  return errorCode === TOO_MANY_WARNINGS || formattedMessage.includes("--> ./node_modules/");
}

/** Hides solc's warnings about npm packages. Solady draws over a hundred, which would bury ours. */
export const quietLibraries: HardhatPlugin = {
  id: "quiet-libraries",
  hookHandlers: { solidity: () => Promise.resolve({ default: () => Promise.resolve(hooks) }) },
};
