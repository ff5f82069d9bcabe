"use client";

import { type ReactNode, useState } from "react";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import type { OpenForm } from "../action-button.tsx";
import { FormDialog } from "../form-dialog.tsx";
import { SelectField } from "#components/ui/field.tsx";
import { type Grant, planGrant } from "#lib/holder/approvals/grant.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { cardKey, type ChosenCard, titleWithId } from "#lib/holder/transfers/chosen-card.ts";

const REACHES: { reach: Grant["reach"]; label: string; hint: string }[] = [
  { reach: "one", label: "One card", hint: "It can take, send or burn that card." },
  {
    reach: "all",
    label: "All my cards in this collection",
    hint: "It can take, send or burn any of them, even those you get later.",
  },
];

/** `cards` are those to choose from, and there is at least one. */
export function GrantDialog({ cards, ...open }: OpenForm & { cards: ChosenCard[] }): ReactNode {
  const [card, setCard] = useState(cards[0]);
  const [reach, setReach] = useState<Grant["reach"]>("one");
  const operatorInput = useAddressInput({ collection: card?.collection });
  const collections = new Map(
    cards.map(({ collection, collectionName }) => [collection, collectionName]),
  );
  if (!card) return null;

  return (
    <FormDialog
      {...open}
      title="Let someone move your cards"
      check={() => {
        const operator = operatorInput.check();
        return (
          operator && ((client, account) => planGrant(client, { account, operator, card, reach }))
        );
      }}
    >
      <AddressField
        label="Who may move them"
        input={operatorInput}
        hint="A marketplace's contract, or a person you trust."
      />
      {collections.size > 1 && (
        <SelectField
          label="Collection"
          value={card.collection}
          onChange={({ target }) =>
            setCard(cards.find(({ collection }) => collection === target.value))
          }
        >
          {[...collections].map(([address, name]) => (
            <option key={address} value={address}>
              {name} ({shortAddress(address)})
            </option>
          ))}
        </SelectField>
      )}
      <fieldset className="grid gap-3 text-sm">
        <legend className="mb-2 font-medium">
          Which cards of <bdi>{card.collectionName}</bdi>
        </legend>
        {REACHES.map((option) => (
          <label key={option.reach} className="flex items-start gap-2.5">
            <input
              type="radio"
              name="reach"
              className="size-5 shrink-0"
              checked={reach === option.reach}
              onChange={() => setReach(option.reach)}
            />
            <span>
              {option.reach === "one" && cards.length === 1
                ? `Only ${titleWithId(card)}`
                : option.label}
              <span className="block text-muted">{option.hint}</span>
            </span>
          </label>
        ))}
      </fieldset>
      {reach === "one" && cards.length > 1 && (
        <SelectField
          label="Card"
          value={cardKey(card)}
          onChange={({ target }) => setCard(cards.find((other) => cardKey(other) === target.value))}
        >
          {cards
            .filter(({ collection }) => collection === card.collection)
            .map((other) => (
              <option key={other.id} value={cardKey(other)}>
                {titleWithId(other)}
              </option>
            ))}
        </SelectField>
      )}
    </FormDialog>
  );
}
