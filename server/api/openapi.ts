import { z } from "zod";
import { refusal } from "./answers/values.ts";
import { MAX_BODY_BYTES } from "./read-body.ts";
import { type Operation, type Route, route } from "./route.ts";

type JsonSchema = z.core.JSONSchema.BaseSchema;
type Convert = (schema: z.ZodType) => JsonSchema;

const INFO = {
  title: "Keepsake",
  version: "1",
  description:
    "Collections of cards that remember how long they have been kept. The API needs no key, " +
    "allows any origin and changes nothing. Answers may gain fields.",
  license: { name: "MIT", identifier: "MIT" },
};

const document = z.looseObject({
  openapi: z.string(),
  info: z.looseObject({}),
  paths: z.looseObject({}),
});

/** The route that describes the others, and itself. */
export function openApiRoute(others: Route[]): Route {
  let described: z.output<typeof document> | undefined;
  const itself: Route = route(
    {
      name: "getOpenApi",
      path: "/openapi.json",
      summary: "This document",
      parameters: {},
      answer: document,
      unavailable: "never",
    },
    async () => (described ??= describeApi([...others, itself])),
  );
  return itself;
}

export function describeApi(routes: Route[]): z.output<typeof document> {
  const schemas: Record<string, JsonSchema> = {};
  const convert: Convert = (schema) => {
    const { $defs, ...inline } = toJsonSchema(schema);
    Object.assign(schemas, $defs);
    return inline;
  };
  const paths = routes.map((route) => [
    `/api/v1${route.path}`,
    { [route.method.toLowerCase()]: describeOperation(route, convert) },
  ]);
  return {
    openapi: "3.1.0",
    info: INFO,
    security: [],
    paths: Object.fromEntries(paths),
    components: { schemas },
  };
}

/** What a client may send. For an answer that leaves objects open, so that they can gain fields. */
function toJsonSchema(schema: z.ZodType): JsonSchema {
  return JSON.parse(JSON.stringify(z.toJSONSchema(schema, { io: "input" })), (key, value) => {
    if (key === "$ref") return value.replace("#/$defs/", "#/components/schemas/");
    const isNoise = key === "$schema" || (key === "maximum" && value === Number.MAX_SAFE_INTEGER);
    return isNoise ? undefined : value;
  });
}

function describeOperation(operation: Operation, convert: Convert): object {
  const { name, path, summary, parameters, body } = operation;
  return {
    operationId: name,
    summary,
    parameters: Object.entries(parameters).map(([name, parameter]) => {
      const { description, ...schema } = convert(parameter as z.ZodType);
      const omitted = z.safeParse(parameter, undefined);
      return {
        name,
        in: path.includes(`{${name}}`) ? "path" : "query",
        description,
        required: !omitted.success,
        schema: { ...schema, default: omitted.data },
      };
    }),
    requestBody: body && { required: true, content: asJson(convert(body)) },
    responses: describeResponses(operation, convert),
  };
}

function describeResponses(operation: Operation, convert: Convert): object {
  const { method, path, parameters, body, answer, alsoAs, unavailable = refusal } = operation;
  const answered = answer && convert(answer);
  if (!answered || Object.keys(answered).length === 0) {
    throw new Error(`The route ${path} needs a schema for its answer.`);
  }
  const response = (description: string, schema: z.ZodType = refusal) => ({
    description,
    content: asJson(convert(schema)),
  });
  const otherForm = alsoAs && { [alsoAs]: { schema: { type: "string" } } };
  const takesInput = body !== undefined || Object.keys(parameters).length > 0;
  return {
    200: { description: "The answer.", content: { ...asJson(answered), ...otherForm } },
    ...(takesInput && { 400: response("The request is malformed.") }),
    ...(path.startsWith("/collections/") && {
      404: response("This site has no such collection or card."),
    }),
    ...(body && { 413: response(`The body has more than ${MAX_BODY_BYTES} bytes.`) }),
    ...(method === "POST" && {
      429: {
        ...response("This client, or all together, asked too often."),
        headers: { "Retry-After": { description: "In seconds.", schema: { type: "integer" } } },
      },
    }),
    500: response("Something went wrong on the server."),
    ...(unavailable !== "never" && {
      503: response("The index or the chain is not answering, or is behind.", unavailable),
    }),
  };
}

function asJson(schema: JsonSchema): object {
  return { "application/json": { schema } };
}
