/** Whom a part of the console is for. */
export type Role = "owner" | "minter" | "anyone";

/** What the connected account is to a collection. */
export interface Standing {
  isConnected: boolean;
  isOwner: boolean;
  /** Undefined until the chain has answered. */
  isMinter: boolean | undefined;
  hasOwner: boolean;
}

/** Why the account may not act in this role, or undefined if it may. */
export function refusalFor(role: Role, standing: Standing): string | undefined {
  const { isConnected, isOwner, isMinter, hasOwner } = standing;
  if (role === "owner" && !hasOwner) return "The collection has no owner, so this can't change.";
  if (!isConnected) return "Connect a wallet first.";
  if (role === "owner" && !isOwner) return "Only the collection's owner can do this.";
  if (role !== "minter" || isMinter) return undefined;

  if (isMinter === undefined) return "Asking the chain whether you are a minter…";
  return isOwner
    ? "Only minters can do this. You own the collection, so you can add yourself under People."
    : "Only minters can do this.";
}
