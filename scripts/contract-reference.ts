import { type Abi, type AbiParameter, keccak256, slice, toHex } from "viem";
import { formatAbiItem } from "viem/utils";

interface Comment {
  notice?: string;
  params?: Record<string, string>;
  returns?: Record<string, string>;
}

type Comments = Record<string, Comment | Comment[] | undefined>;
type NatSpec = Partial<Record<"methods" | "events" | "errors", Comments>>;
type Member = Extract<Abi[number], { name: string }>;

export interface CompiledContract {
  abi: Abi;
  userdoc: NatSpec;
  devdoc: NatSpec;
}

const KINDS = [
  { type: "function", key: "methods", title: "functions" },
  { type: "event", key: "events", title: "events" },
  { type: "error", key: "errors", title: "errors" },
] as const;

/** A contract's functions, events and errors as Markdown, with their selectors and NatSpec. */
export function referenceFor(name: string, { abi, userdoc, devdoc }: CompiledContract): string {
  const sections = KINDS.flatMap(({ type, key, title }) => {
    const members = abi.filter((item): item is Member => item.type === type);
    const entries = members.map((member) => {
      const signature = formatAbiItem(member);
      const comments = [userdoc[key]?.[signature], devdoc[key]?.[signature]].flat();
      return entryFor(member, signature, Object.assign({}, ...comments));
    });
    return entries.length > 0 ? [`### ${name}: ${title}`, entries.join("\n")] : [];
  });
  return [`## ${name}`, ...sections].join("\n\n");
}

function entryFor(member: Member, signature: string, comment: Comment): string {
  const hash = keccak256(toHex(signature));
  const selector = member.type === "event" ? hash : slice(hash, 0, 4);
  const notes = Object.entries({ ...comment.params, ...comment.returns });

  return [
    [`- \`${declarationOf(member)}\` · \`${selector}\``, comment.notice]
      .filter(Boolean)
      .join("\\\n  "),
    ...notes.map(([parameter, note]) => `  - \`${parameter}\`: ${note}`),
  ].join("\n");
}

function declarationOf(member: Member): string {
  const head = `${member.name}(${listOf(member.inputs)})`;
  if (member.type !== "function") return head;

  const mutability = member.stateMutability === "nonpayable" ? "" : ` ${member.stateMutability}`;
  return head + mutability + (member.outputs.length > 0 ? ` → (${listOf(member.outputs)})` : "");
}

function listOf(parameters: readonly (AbiParameter & { indexed?: boolean })[]): string {
  return parameters
    .map((parameter) => {
      const fields = "components" in parameter ? `(${listOf(parameter.components)})` : "";
      const type = parameter.type.replace("tuple", fields);
      return [type, parameter.indexed && "indexed", parameter.name].filter(Boolean).join(" ");
    })
    .join(", ");
}
