"use client";

import { useMutation } from "@tanstack/react-query";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { Button } from "#components/ui/button.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { explainError } from "#lib/chain/errors/explain.ts";
import { readPicture } from "./read-code.ts";

interface WithoutCameraProps {
  onCode: (text: string) => Promise<void>;
  /** A picture was chosen, so the last verdict is about somebody else. */
  onPicture: () => void;
}

export function WithoutCamera({ onCode, onPicture }: WithoutCameraProps): ReactNode {
  const [text, setText] = useState("");
  const picture = useMutation({
    mutationFn: async (file: File) => onCode(await readPicture(file)),
    onMutate: onPicture,
    networkMode: "always",
  });

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    picture.reset();
    void onCode(text);
    setText("");
  }

  return (
    <Panel title="Without the camera">
      {/* One line, so that a hand scanner, which types the code and Enter, works too. */}
      <form onSubmit={submit} className="grid grid-cols-[minmax(0,1fr)_auto] items-end gap-3">
        <TextField
          label="Paste a pass"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <Button type="submit" disabled={!text.trim()}>
          Check
        </Button>
      </form>
      <TextField
        label="Read a pass from a picture"
        type="file"
        accept="image/*"
        hint={picture.isPending && "Reading it…"}
        problem={picture.error ? explainError(picture.error) : undefined}
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) picture.mutate(file);
          // Or the same file could not be chosen again.
          target.value = "";
        }}
      />
    </Panel>
  );
}
