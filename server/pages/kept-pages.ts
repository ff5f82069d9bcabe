import { randomUUID } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { TextCache } from "#lib/base/text-cache.ts";
import type { Render, Rendered } from "./render-in-memory.ts";

/** A page has the time in it. A browser sets its clocks right as soon as it has the news. */
const KEPT_MS = 30_000;
const CAPACITY = 32_000_000;

/** A refresh or a navigation has begun to answer 200 by the time that a part of it fails. */
const FAILED_PART = ':E{"digest"';

interface Label extends Omit<Rendered, "body"> {
  version: string;
  at: number;
}

/** Rendered pages, each kept until its version changes. All who wait for one share a render. */
export class KeptPages {
  readonly #render: Render;
  /** Each is its label, a line break and its body. */
  readonly #pages: TextCache;
  readonly #rendering = new Map<string, Promise<Rendered>>();

  constructor(render: Render, capacity = CAPACITY) {
    this.#render = render;
    this.#pages = new TextCache(capacity);
  }

  /**
   * The renderer sees `headers` and `context` and nothing else of a request, so no visitor can shape
   * another's page. Only `headers` tell one page from another.
   */
  async get(
    { path, headers, version }: { path: string; headers: IncomingHttpHeaders; version: string },
    context: IncomingHttpHeaders,
  ): Promise<Rendered> {
    const key = JSON.stringify([path, headers]);
    const page =
      this.#find(key, version) ??
      (await this.#renderOnce(key, version, () => this.#render(path, { ...headers, ...context })));
    return withNewNonce(page);
  }

  #find(key: string, version: string): Rendered | undefined {
    const text = this.#pages.get(key);
    if (text === undefined) return undefined;
    const end = text.indexOf("\n");
    const label = JSON.parse(text.slice(0, end)) as Label;
    if (label.version !== version || performance.now() - label.at > KEPT_MS) return undefined;
    return { ...label, body: text.slice(end + 1) };
  }

  #renderOnce(key: string, version: string, render: () => Promise<Rendered>): Promise<Rendered> {
    const job = version + key;
    const rendering =
      this.#rendering.get(job) ??
      render()
        .then((page) => this.#keep(key, version, page))
        .finally(() => this.#rendering.delete(job));
    this.#rendering.set(job, rendering);
    return rendering;
  }

  #keep(key: string, version: string, page: Rendered): Rendered {
    const { status, headers, body } = page;
    if (status === 200 && !body.includes(FAILED_PART)) {
      const label: Label = { status, headers, version, at: performance.now() };
      this.#pages.set(key, `${JSON.stringify(label)}\n${body}`);
    }
    return page;
  }
}

/** The nonce that a page was rendered with never leaves this process, so no page's text can hold it. */
function withNewNonce({ status, headers, body }: Rendered): Rendered {
  const policy = String(headers["content-security-policy"] ?? "");
  const [, used] = /'nonce-([^']+)'/.exec(policy) ?? [];
  if (!used) return { status, headers, body };
  // As long as the one in proxy.ts, since React counts the bytes of some texts.
  const nonce = btoa(randomUUID());
  return {
    status,
    headers: { ...headers, "content-security-policy": policy.replace(used, nonce) },
    body: body.replaceAll(used, nonce),
  };
}
