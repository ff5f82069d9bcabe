import { network } from "hardhat";
import { Renderer } from "../../renderer/renderer.ts";

export async function deployRenderer(): Promise<Renderer> {
  const { viem } = await network.create();
  const { address } = await viem.deployContract("CardRenderer");
  return new Renderer(await viem.getPublicClient(), address);
}
