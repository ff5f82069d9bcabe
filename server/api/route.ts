import { z } from "zod";
import { parseParameters } from "#lib/site/api/parameters.ts";
import { Reply } from "./reply.ts";

export interface Route {
  pattern: RegExp;
  answer(parameters: Record<string, string>): Promise<Reply>;
}

/**
 * A GET route, whose `path` names its parameters as in "/cards/{id}". Those and the query's are
 * checked against `shape`. Bytes in answer are JSON already.
 */
export function route<Shape extends z.ZodRawShape>(
  path: string,
  shape: Shape,
  answer: (parameters: z.output<z.ZodObject<Shape>>) => Promise<Reply | object | null>,
): Route {
  const schema = z.object(shape);
  return {
    pattern: new RegExp(`^${path.replace(/{(\w+)}/g, "(?<$1>[^/]+)")}$`),
    async answer(given) {
      const body = await answer(parseParameters(schema, given));
      if (body instanceof Reply) return body;
      return body instanceof Uint8Array ? new Reply(body) : Reply.json(body);
    },
  };
}
