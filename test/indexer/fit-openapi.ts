import assert from "node:assert/strict";
import { Ajv2020 } from "ajv/dist/2020.js";

/** The document leaves objects open for later fields. Today's answers may have none that it omits. */
function closed(_key: string, value) {
  return value?.properties ? { additionalProperties: false, ...value } : value;
}

/** Judges exchanges by an OpenAPI document alone, and remembers which of its parts they used. */
export function judgeBy(json: string) {
  const { paths, components } = JSON.parse(json, closed);
  const used = new Set<string>();

  const named = Object.entries<object>(components.schemas);
  const $defs = Object.fromEntries(named.map(([name, schema]) => [name, { ...schema, use: name }]));
  const validator = (options = {}) =>
    new Ajv2020({ allowUnionTypes: true, ...options })
      .addKeyword({ keyword: "use", validate: (name: string) => Boolean(used.add(name)) })
      .addSchema(withLocalRefs({ $id: "api", $defs }));
  const [forJson, forQueries] = [validator(), validator({ coerceTypes: true })];

  function assertFits(ajv: Ajv2020, schema: object, value: unknown, what: string): void {
    assert.ok(ajv.validate(withLocalRefs(schema), value), `${what}: ${ajv.errorsText()}`);
  }

  function assertTaken(operation, given: Record<string, string>, body: unknown): void {
    for (const { name, required, schema } of operation.parameters) {
      if (required || given[name]) assertFits(forQueries, schema, given[name], `Parameter ${name}`);
    }
    const schema = operation.requestBody?.content["application/json"].schema;
    if (schema) assertFits(forJson, schema, JSON.parse(`${body}`), "The request's body");
  }

  /** Throws unless the document allows this answer and, if it is a 200, the request too. */
  async function judge(response: Response, { method = "GET", body }: RequestInit = {}) {
    const { pathname, searchParams } = new URL(response.url);
    const [path, match] =
      Object.keys(paths)
        .map(
          (path) => [path, new URLPattern({ pathname: path.replace(/{(\w+)}/g, ":$1") })] as const,
        )
        .map(([path, pattern]) => [path, pattern.exec({ pathname })] as const)
        .find(([, match]) => match) ?? [];
    const operation = path && paths[path][method.toLowerCase()];
    const what = `${response.status} to ${method} ${pathname}`;
    if (!operation) return assert.ok(response.status !== 200 || method === "HEAD", what);

    const [type] = `${response.headers.get("content-type")}`.split(";");
    const content = operation.responses[response.status]?.content[type];
    assert.ok(content, `The document has no ${type} for a ${what}.`);
    const answer = await (type === "application/json" ? response.json() : response.text());
    assertFits(forJson, content.schema, answer, what);
    used.add(`${operation.operationId} ${response.status}`);
    if (!response.ok) return;

    const inPath = Object.entries(match.pathname.groups);
    const decoded = inPath.map(([name, value]) => [name, decodeURIComponent(value)]);
    assertTaken(operation, Object.fromEntries([...searchParams, ...decoded]), body);
  }

  return { judge, used };
}

function withLocalRefs(schema: object): object {
  return JSON.parse(JSON.stringify(schema).replaceAll("#/components/schemas/", "api#/$defs/"));
}
