// How a release is looked at from outside: the same way when it is pinned and when it is compared.
import { globSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Abi, AbiParameter } from "viem";
import type { Answer, Interfaces } from "./fixture.ts";

export async function fetchAnswer(url: string): Promise<Answer> {
  const response = await fetch(url);
  const { status, headers } = response;
  const [type = ""] = headers.get("content-type")?.split(";") ?? [];
  const text = await response.text();
  // The OpenAPI document's wording is no promise.
  if (!/\/api\/(?!.*openapi)|\/image$/.test(url)) return { status, type };
  return { status, type, body: type === "application/json" ? JSON.parse(text) : text };
}

/** The flags that a command's help lists, each marked if it needs a value, and its variables. */
export function flagsIn(help: string): string[] {
  const flags = [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)( <)?/gm)];
  const variables = help.match(/\b(KEEPSAKE|DATABASE)_[A-Z_]+/g) ?? [];
  return [...flags.map(([, flag, value]) => `${flag}${value ? " VALUE" : ""}`), ...variables];
}

/** The commands that a help lists. */
export function commandsIn(help: string): string[] {
  const [, list = ""] = help.split("\nCommands:\n");
  return list.split("\n\n")[0]?.match(/(?<=^ {2})(?!help\b)[\w-]+/gm) ?? [];
}

function spell(parameters: readonly (AbiParameter & { indexed?: boolean })[]): string {
  const words = parameters.map((parameter) => {
    const { type, indexed } = parameter;
    const parts = "components" in parameter ? spell(parameter.components) : "";
    return type.replace("tuple", parts) + (indexed ? " indexed" : "");
  });
  return `(${words.join(",")})`;
}

function signaturesIn(abi: Abi): string[] {
  return abi.flatMap((item) => {
    if (item.type === "event") return `event ${item.name}${spell(item.inputs)}`;
    if (item.type !== "function") return [];
    const { name, inputs, stateMutability, outputs } = item;
    return `function ${name}${spell(inputs)} ${stateMutability} returns ${spell(outputs)}`;
  });
}

/** The functions and events of each ABI in a checkout. */
export async function readContracts(root: string): Promise<Interfaces["contracts"]> {
  const contracts: Interfaces["contracts"] = {};
  for (const file of globSync("lib/**/generated/*.ts", { cwd: root }).sort()) {
    const exported: Record<string, Abi> = await import(pathToFileURL(join(root, file)).href);
    for (const [name, abi] of Object.entries(exported)) {
      if (name.endsWith("Abi")) contracts[name] = signaturesIn(abi);
    }
  }
  return contracts;
}
