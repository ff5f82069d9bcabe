import { network } from "hardhat";
import { Renderer } from "../../collection/art/renderer.ts";

export async function deployRenderer(): Promise<Renderer> {
  const { viem } = await network.create();
  const { address } = await viem.deployContract("CardRenderer");
  return new Renderer(await viem.getPublicClient(), address);
}
