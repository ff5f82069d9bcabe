import { useRef, useState } from "react";
import type { Address, PublicClient } from "viem";
import { chainClient } from "#components/chain/client.ts";
import { runStore } from "#components/chain/transactions/run-store.ts";
import { transact } from "#components/chain/transactions/transact.ts";
import { walletStore } from "#components/chain/wallet/wallet-store.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";

export type MakePlan = (client: PublicClient, account: Address) => Promise<TransactionPlan>;

interface Planner {
  /** Makes a plan for `account` and runs it. Resolves to whether all of it went through. */
  start: (account: Address, makePlan: MakePlan) => Promise<boolean>;
  /** Forgets the problem, and a plan that is still being made. */
  reset: () => void;
  isPlanning: boolean;
  /** The transaction flow has the plan. */
  isHandedOver: boolean;
  /** Why no plan could be made. */
  problem?: string;
}

/** The step before the transaction flow, for plans that must read the chain first. */
export function usePlanner(): Planner {
  const [state, setState] = useState<{
    isPlanning?: true;
    plan?: TransactionPlan;
    problem?: string;
  }>({});
  const attempt = useRef<symbol>(undefined);
  const { run } = runStore.useState();

  async function start(account: Address, makePlan: MakePlan): Promise<boolean> {
    if (attempt.current) return false;
    const mine = (attempt.current = Symbol());
    setState({ isPlanning: true });
    const made = await makePlan(chainClient(), account).then(
      (plan) => ({ plan, problem: undefined }),
      (error: unknown) => ({ plan: undefined, problem: explainError(error) }),
    );
    if (attempt.current !== mine) return false;
    attempt.current = undefined;

    // The flow would take the plan for the new account's.
    if (walletStore.get().address !== account) {
      setState({ problem: "The account in your wallet has changed, so nothing was sent." });
      return false;
    }
    setState(made);
    return made.plan !== undefined && (await transact(made.plan)).status === "done";
  }

  return {
    start,
    reset() {
      attempt.current = undefined;
      setState({});
    },
    isPlanning: state.isPlanning ?? false,
    isHandedOver: run !== undefined && run.plan === state.plan,
    problem: state.problem,
  };
}
