import { BaseError } from "viem";
import type { z } from "zod";
import { BadCursorError, IndexUnavailableError } from "../index/errors.ts";
import { ApiError } from "./errors.ts";
import { parseParameters } from "./parameters.ts";

export type Route = (
  request: Request,
  context: { params: Promise<Record<string, string | string[]> | undefined> },
) => Promise<Response>;

/** Everything here is public and changes with each block. */
const HEADERS = { "access-control-allow-origin": "*", "cache-control": "no-store" };

/** A GET route: checks the path's and the query's parameters, and answers failures as `{error}`. */
export function apiRoute<Shape extends z.ZodRawShape>(
  shape: Shape,
  answer: (parameters: z.output<z.ZodObject<Shape>>) => Promise<object>,
): Route {
  return async (request, { params }) => {
    const query = Object.fromEntries(new URL(request.url).searchParams);
    const given = { ...query, ...(await params) };
    let response: Response;
    try {
      const body = await answer(parseParameters(shape, given));
      response = body instanceof Response ? body : Response.json(body);
    } catch (error) {
      response = failure(error);
    }
    for (const [name, value] of Object.entries(HEADERS)) response.headers.set(name, value);
    return response;
  };
}

function failure(error: unknown): Response {
  const refuse = (status: number, words: string) => Response.json({ error: words }, { status });
  if (error instanceof ApiError) return refuse(error.status, error.message);
  if (error instanceof BadCursorError) return refuse(400, error.message);
  if (error instanceof IndexUnavailableError) return refuse(503, error.message);
  // viem's messages hold the endpoint's URL, so they are neither sent nor logged.
  if (error instanceof BaseError) return refuse(503, "The chain's RPC endpoint isn't answering.");
  console.error(error);
  return refuse(500, "Something went wrong on the server.");
}
