import type { IncomingMessage } from "node:http";
import type { z } from "zod";
import { ApiError } from "#lib/site/api/errors.ts";
import { badRequest } from "#lib/site/api/parameters.ts";

/** Room for the signature of a large multisig that is not deployed yet. */
export const MAX_BODY_BYTES = 64_000;

/** The request's JSON, whatever content type it states: `curl -d` and `fetch` both state another. */
export async function readBody<Body extends z.ZodType>(
  request: IncomingMessage,
  schema: Body,
): Promise<z.output<Body>> {
  const { data, error } = schema.safeParse(parseJson(await readText(request)), { error: inWords });
  if (error) throw badRequest(error);
  return data;
}

/** What is too long is refused at once. The rest is let run, so that its sender reads the refusal. */
function readText(request: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    request.on("data", function keep(chunk: Buffer) {
      length += chunk.length;
      if (length <= MAX_BODY_BYTES) return chunks.push(chunk);
      request.off("data", keep);
      reject(new ApiError(413, `The body must be at most ${MAX_BODY_BYTES / 1000} kB.`));
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", () => reject(new ApiError(400, "The body was cut short.")));
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new ApiError(400, "The body must be JSON.");
  }
}

/** For a schema that has no words of its own. */
const inWords: z.core.$ZodErrorMap = (issue) => {
  if (issue.code !== "invalid_type") return undefined;
  if (issue.input === undefined) return "is required";
  return issue.expected === "int" ? "must be a whole number" : `must be a JSON ${issue.expected}`;
};
