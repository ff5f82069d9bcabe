export function collectionPath(collection: string): string {
  return `/collections/${collection}`;
}

export function cardPath(collection: string, id: bigint | string): string {
  return `${collectionPath(collection)}/cards/${id}`;
}

/** With a version, the picture is cached for good. */
export function cardImagePath(collection: string, id: bigint | string, version?: string): string {
  const query = version ? `?v=${encodeURIComponent(version)}` : "";
  return `${cardPath(collection, id)}/image${query}`;
}

export function dropPath(collection: string, id: number): string {
  return `${collectionPath(collection)}/drops/${id}`;
}

export function packPath(collection: string, id: number): string {
  return `${collectionPath(collection)}/packs/${id}`;
}

/** Short, since some mail merges cut a field at 255 characters. */
export function invitationPath(collection: string): string {
  return `/invite/${collection}`;
}

export function accountPath(account: string): string {
  return `/accounts/${account}`;
}

export const RELAY_PATH = "/api/rpc";
