import type { Command } from "commander";
import { createCollection } from "#runtime/deploy/create-collection.ts";
import { findDeployment } from "#runtime/deploy/reconcile.ts";
import { connect, signerFor } from "../connect.ts";
import { keepsakeCommand, type SharedOptions } from "../options.ts";
import { printResult, progress } from "../output.ts";

export const createCommand: Command = keepsakeCommand("create")
  .description("create a collection that the signing account owns")
  .requiredOption("--name <name>", "the collection's name")
  .requiredOption("--symbol <symbol>", "its short symbol")
  .action(async (options: SharedOptions & { name: string; symbol: string }) => {
    const { name, symbol } = options;
    const connection = await connect(options);
    const { client, chain } = connection;
    const signer = signerFor(connection);
    const { factory } = await findDeployment(client, options.dataDir);

    progress(`Creating “${name}” on ${chain.name}…`);
    const collection = await createCollection(client, signer, { factory, name, symbol });
    const owner = signer.account.address;
    printResult(options, { collection, owner, chainId: chain.id }, collection);
  });
