import assert from "node:assert/strict";
import { before, it } from "node:test";
import { Validator } from "@seriousme/openapi-schema-validator";
import { createSiweMessage } from "viem/siwe";
import { z } from "zod";
import { planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import { packsCall } from "#lib/rewards/packs/pack.ts";
import { describeApi } from "../../server/api/openapi.ts";
import { route } from "../../server/api/route.ts";
import { ROUTES } from "../../server/api/routes.ts";
import { clubOf } from "../rewards/club.ts";
import { studioOf } from "../rewards/packs/studio.ts";
import type { DeployedChain } from "../support/deployed-chain.ts";
import { send as sendCall } from "../support/transactions.ts";
import { NO_DESIGN } from "./api-lists.ts";
import { callApi, getJson, openApi, used } from "./call-api.ts";
import { actionsOn } from "./collection-actions.ts";
import { judgeBy } from "./fit-openapi.ts";
import type { TestIndex } from "./start-index.ts";

const MEMBER = 4;

const document = JSON.parse(openApi);
const operations = Object.entries<object>(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
);

let requestFor: (operation, changes?: object) => [path: string, init: RequestInit];

/** A collection and a member of whom every list has something to say. */
async function furnish(chain: DeployedChain) {
  const collection = await chain.newCollection();
  const { mint, send, whitelist } = actionsOn(chain, collection);
  const [club, studio] = [clubOf(chain, collection), studioOf(chain, collection)];
  const member = chain.address(MEMBER);

  await mint("King", MEMBER);
  await mint("Queen", 5);
  await whitelist(3);
  await send(1, "setDesign", "King", NO_DESIGN);
  await send(1, "setOperatorBlocked", chain.deployment.renderer, true);
  await send(MEMBER, "approve", chain.address(5), 0n);
  await send(5, "setApprovalForAll", member, true);
  await club.createDrop();
  const levels = { contract: chain.deployment.levels, collection };
  await club.send(await planSetSchedule(chain.client, levels, [{ heldFor: 86_400, level: 2 }]));
  const pack = await studio.define();
  await studio.give(pack, member, 2);
  await studio.sell(pack);
  await studio.open(pack, MEMBER);
  await sendCall(chain, packsCall(pack, "setApprovalForAll", [chain.address(5), true]), MEMBER);

  const signIn = { address: member, domain: "club.example", uri: "https://club.example" };
  const message = createSiweMessage({ ...signIn, chainId: 31337, nonce: "12345678", version: "1" });
  const signature = await chain.signer(MEMBER).signMessage({ message });
  const body = JSON.stringify({ message, signature, domain: signIn.domain, minDays: 0 });

  requestFor = ({ path, method, requestBody }, changes = {}) => {
    const address = path.includes("/accounts/") ? member : collection;
    const values = { address, account: member, id: 0, ...changes };
    const filled = path.replace("/api/v1", "").replace(/{(\w+)}/g, (_, name) => values[name]);
    return [`${filled}?minDays=0`, { method: method.toUpperCase(), body: requestBody && body }];
  };
}

/** Every call of `callApi` is judged by the document. These tests see that all of it gets its turn. */
export function testOpenApi(chain: DeployedChain, running: TestIndex): void {
  before(() => furnish(chain).then(running.caughtUp));

  it("is valid OpenAPI 3.1, with one operation for each route", async () => {
    const validator = new Validator();
    assert.deepEqual(await validator.validate(await getJson("/openapi.json")), { valid: true });
    assert.equal(validator.version, "3.1");
    assert.equal(new Set(operations.map(({ operationId }) => operationId)).size, ROUTES.length + 1);
    for (const { path, parameters } of operations) {
      const declared = parameters.filter((it) => it.in === "path" && it.required);
      assert.deepEqual(
        declared.map(({ name }) => `{${name}}`),
        path.match(/{\w+}/g) ?? [],
      );
    }
  });

  it("gives a parameter's type, bounds and default as the route checks them", () => {
    const { parameters } = document.paths["/api/v1/collections/{address}/holders/{account}"].get;
    const { required, schema } = parameters.find(({ name }) => name === "minDays");
    assert.deepEqual([required, schema], [true, { type: "number", minimum: 0, maximum: 100_000 }]);
    const [, limit] = document.paths["/api/v1/collections"].get.parameters;
    assert.deepEqual(limit.schema, { type: "integer", minimum: 1, maximum: 1000, default: 100 });
  });

  it("describes a real answer of every route, and has no schema that none of them uses", async () => {
    for (const operation of operations) {
      const response = await callApi(...requestFor(operation));
      assert.equal(response.status, 200, operation.path);
      assert.notDeepEqual((await response.json()).items, [], operation.path);
    }
    const unused = Object.keys(document.components.schemas).filter((name) => !used.has(name));
    assert.deepEqual(unused, []);
  });

  it("gives each route the 400, 404 and 413 that it really answers", async () => {
    for (const operation of operations) {
      const [path, init] = requestFor(operation);
      const provocations = {
        400: operation.path.includes("{")
          ? requestFor(operation, { address: "alice" })
          : [`${path}&limit=0&maxBlocksBehind=-1`],
        404: requestFor(operation, { address: chain.address(6) }),
        413: [path, { ...init, body: " ".repeat(1_000_000) }],
      };
      for (const [status, request] of Object.entries(provocations)) {
        if (!operation.responses[status]) continue;
        assert.equal((await callApi(...request)).status, Number(status), operation.path);
      }
    }
  });

  it("notices an answer with a field too many, too few or of another type", async () => {
    const status = await getJson("/status");
    const { judge } = judgeBy(openApi);
    const answer = (body: object) =>
      Object.defineProperty(Response.json(body), "url", { value: "http://site/api/v1/status" });
    await judge(answer(status));
    for (const change of [{ extra: 1 }, { factory: undefined }, { chainId: "1" }]) {
      await assert.rejects(judge(answer({ ...status, ...change })), /200 to GET/);
    }
  });

  it("can't be made with a route that doesn't say what it answers", () => {
    for (const answer of [undefined, z.unknown(), z.any()]) {
      const operation = { name: "vague", path: "/vague", summary: "", parameters: {}, answer };
      assert.throws(() => describeApi([route(operation, async () => ({}))]), /\/vague/);
    }
  });
}

/** Once the index and the chain are stopped. */
export async function assertAllUnavailable(): Promise<void> {
  const statuses = operations.map(async (operation) => {
    const { status } = await callApi(...requestFor(operation));
    assert.equal(status, operation.responses[503] ? 503 : 200, operation.path);
  });
  await Promise.all(statuses);
}
