import type { IncomingMessage } from "node:http";
import { z } from "zod";
import { parseParameters } from "#lib/site/api/parameters.ts";
import { readBody } from "./read-body.ts";
import { type Json, Reply } from "./reply.ts";

/** All that the OpenAPI document says of a route. The same schemas check its requests. */
export interface Operation<
  Shape extends z.ZodRawShape = z.ZodRawShape,
  Body extends z.ZodType = z.ZodType,
  Answer extends z.ZodType = z.ZodType,
> {
  /** The `operationId`. Generated clients name a function after it, so it never changes. */
  name: string;
  /** GET unless it says otherwise. */
  method?: "GET" | "POST";
  /** It names its parameters as in "/cards/{id}". */
  path: string;
  summary: string;
  /** Those of the path, and of the query. */
  parameters: Shape;
  /** The JSON that a POST takes. */
  body?: Body;
  /** What a 200 holds. It types the handler, and is not checked again at run time. */
  answer: Answer;
  /** A media type that a 200 may have besides JSON. */
  alsoAs?: string;
  /** What a 503 holds, if that is more than an `error`, or that there is none. */
  unavailable?: z.ZodType | "never";
}

export interface Route extends Operation {
  method: "GET" | "POST";
  pattern: RegExp;
  serve(given: Record<string, string>, request: IncomingMessage): Promise<Reply>;
}

export function route<
  Shape extends z.ZodRawShape,
  Answer extends z.ZodType,
  Body extends z.ZodType = z.ZodUndefined,
>(
  operation: Operation<Shape, Body, Answer>,
  handle: (
    parameters: z.output<z.ZodObject<Shape>>,
    body: z.output<Body>,
  ) => Promise<NoInfer<z.output<Answer> | Json<z.output<Answer>>> | Reply>,
): Route {
  const schema = z.object(operation.parameters);
  const source = operation.path.replaceAll(".", "\\.").replace(/{(\w+)}/g, "(?<$1>[^/]+)");
  return {
    method: "GET",
    ...operation,
    pattern: new RegExp(`^${source}$`),
    async serve(given, request) {
      const parameters = parseParameters(schema, given);
      const body = operation.body && (await readBody(request, operation.body));
      const answer = await handle(parameters, body as z.output<Body>);
      if (answer instanceof Reply) return answer;
      return answer instanceof Uint8Array ? new Reply(answer) : Reply.json(answer);
    },
  };
}
