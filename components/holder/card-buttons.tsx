"use client";

import type { ReactNode } from "react";
import { useSite } from "#components/site/site-context.tsx";
import { planBurn } from "#lib/holder/transfers/burn.ts";
import type { ChosenCard } from "#lib/holder/transfers/chosen-card.ts";
import { planSend } from "#lib/holder/transfers/send.ts";
import { planStartClock } from "#lib/holder/transfers/start-clock.ts";
import { type ActionProps, FormButton, PlanButton } from "./action-button.tsx";
import { SendDialog } from "./send-dialog.tsx";

type CardsProps = ActionProps & { cards: ChosenCard[] };

export function SendButton({ cards, children = "Send", ...action }: CardsProps): ReactNode {
  return (
    <FormButton {...action} form={(open) => <SendDialog {...open} cards={cards} />}>
      {children}
    </FormButton>
  );
}

export function TakeButton({ cards, ...action }: CardsProps): ReactNode {
  const { levels } = useSite().deployment;
  return (
    <PlanButton
      {...action}
      plan={(client, account) => planSend(client, { account, cards, to: account, levels })}
    >
      Take
    </PlanButton>
  );
}

export function BurnButton({ cards, ...action }: CardsProps): ReactNode {
  return (
    <PlanButton
      {...action}
      variant="danger"
      plan={(client, account) => planBurn(client, { account, cards })}
    >
      Burn
    </PlanButton>
  );
}

export function StartClockButton({
  card,
  ...action
}: ActionProps & { card: ChosenCard }): ReactNode {
  return (
    <PlanButton {...action} plan={(client, account) => planStartClock(client, { account, card })}>
      Start my clock
    </PlanButton>
  );
}
