"use client";

import type { ReactNode } from "react";
import { CardPreview } from "#components/collection/cards/card-preview.tsx";
import { chainClient } from "#components/chain/client.ts";
import { Button } from "#components/ui/button.tsx";
import { TextArea, TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { parseCardName, parseLevel } from "#lib/issuer/settings/parse-inputs.ts";
import type { Setting } from "#lib/issuer/settings/setting.ts";
import { type Design, EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import { parseDescription } from "#lib/collection/designs/parse-design.ts";
import { readDesign } from "#lib/collection/designs/read-design.ts";
import { labelOf, setDesign } from "#lib/issuer/metadata/set-design.ts";
import { BesideCard } from "../beside-card.tsx";
import { useConsole } from "../console-context.tsx";
import { SettingForm } from "../setting-form.tsx";
import { useFrozen } from "../use-frozen.ts";
import { useInput } from "../use-input.ts";
import { ArtFields } from "./art-fields.tsx";
import { ExistingDesignNotice } from "./existing-design-notice.tsx";
import type { OpenedDesign } from "./opened-design.ts";
import { TraitFields, useTraits } from "./trait-fields.tsx";
import { type Art, useArt } from "./use-art.ts";

interface DesignEditorProps {
  /** Undefined for a new design. */
  opened: OpenedDesign | undefined;
  onOpen: (opened?: OpenedDesign) => void;
}

type Draft = Pick<Design, "description" | "traits"> & { name: string; art: Art };

export function DesignEditor({ opened, onOpen }: DesignEditorProps): ReactNode {
  const { collection } = useConsole();
  const saved = opened?.design ?? EMPTY_DESIGN;
  // A name minted by another program may have spaces around it, which must survive an edit.
  const name = useInput((text) => (opened ? text : parseCardName(text)), opened?.name);
  const description = useInput(parseDescription, saved.description);
  const traits = useTraits(saved.traits);
  const art = useArt(saved);
  const level = useInput(parseLevel, "1");

  async function setting({ name, art, ...text }: Draft): Promise<Setting> {
    return setDesign(name, { ...text, ...art }, await readDesign(chainClient(), collection, name));
  }

  const preview = (
    <>
      <CardPreview
        collection={collection}
        name={name.value ?? ""}
        level={level.value ?? 1}
        design={{ ...EMPTY_DESIGN, ...art.value }}
      />
      <TextField label="Preview at level" inputMode="numeric" {...level.field} />
    </>
  );

  return (
    <Panel
      title={opened ? `Edit the design of ${labelOf(opened.name)}` : "New design"}
      intro="A design gives every card of one name a description, traits and a picture, whether it is minted before or after."
    >
      <BesideCard card={preview}>
        <SettingForm
          action="Save design"
          locked={useFrozen()}
          inputs={{ name, description, traits, art }}
          setting={setting}
          onDone={() => onOpen()}
        >
          <TextField
            label="Card name"
            hint="Exactly as on the cards, capitals included."
            dir="auto"
            readOnly={Boolean(opened)}
            autoFocus={Boolean(opened)}
            {...name.field}
          />
          {!opened && <ExistingDesignNotice name={name.value} onOpen={onOpen} />}
          <TextArea label="Description" dir="auto" {...description.field} />
          <ArtFields input={art} />
          <TraitFields input={traits} />
        </SettingForm>
        {opened && (
          <Button variant="quiet" className="w-fit" onClick={() => onOpen()}>
            Stop editing
          </Button>
        )}
      </BesideCard>
    </Panel>
  );
}
