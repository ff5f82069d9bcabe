/** Token metadata, reduced to text. It may come from anywhere, so nothing in it is trusted. */
export interface CardMetadata {
  name?: string;
  description?: string;
  image?: string;
  attributes: { name: string; value: string; isDate: boolean }[];
}

const MAX_ATTRIBUTES = 100;

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

function textOf(value: unknown): string | undefined {
  return ["string", "number", "boolean"].includes(typeof value) ? String(value) : undefined;
}

export function toMetadata(json: unknown): CardMetadata {
  const { name, description, image, attributes } = fieldsOf(json);
  const listed = Array.isArray(attributes) ? attributes.slice(0, MAX_ATTRIBUTES) : [];
  return {
    name: textOf(name),
    description: textOf(description),
    image: textOf(image),
    attributes: listed.map(fieldsOf).map(({ trait_type, value, display_type }) => ({
      name: textOf(trait_type) ?? "Property",
      value: textOf(value) ?? "",
      isDate: display_type === "date" && typeof value === "number" && Math.abs(value) < 1e12,
    })),
  };
}

/** Metadata that is in the URI itself. Undefined for a link, or for what isn't JSON. */
export async function decodeMetadata(uri: string): Promise<CardMetadata | undefined> {
  if (!uri.startsWith("data:")) return undefined;
  try {
    return toMetadata(await (await fetch(uri)).json());
  } catch {
    return undefined;
  }
}
