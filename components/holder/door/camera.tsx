"use client";

import { CameraIcon, CameraOff } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { explainError } from "#lib/chain/errors/explain.ts";
import { findCameraObstacle, watchCamera } from "./watch-camera.ts";

interface CameraProps {
  isOn: boolean;
  setOn: (isOn: boolean) => void;
  onCode: (text: string) => Promise<void>;
}

export function Camera({ isOn, setOn, onCode }: CameraProps): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const [problem, setProblem] = useState<string>();
  const handOn = useEffectEvent(onCode);

  useEffect(() => {
    if (!isOn || !video.current) return;
    const stop = new AbortController();
    // On a phone, that leaves room for the verdict beneath.
    video.current.scrollIntoView({ block: "start" });
    watchCamera(video.current, (text) => handOn(text), stop.signal).catch((error: unknown) => {
      if (stop.signal.aborted) return;
      setProblem(explainError(error));
      setOn(false);
    });
    return () => stop.abort();
  }, [isOn, setOn]);

  const obstacle = findCameraObstacle();
  if (obstacle) return <Notice tone="warning">{obstacle}</Notice>;

  function toggle(): void {
    setProblem(undefined);
    setOn(!isOn);
  }

  return (
    <>
      <div className="relative grid h-[min(34dvh,20rem)] min-h-44 place-items-center overflow-hidden rounded-2xl bg-sunken">
        {isOn ? (
          <video
            ref={video}
            aria-label="What the camera sees"
            muted
            playsInline
            className="absolute size-full scroll-mt-3 bg-black object-cover"
          />
        ) : (
          <p className="absolute inset-x-6 top-[20%] text-center text-muted">
            Ask each member to press <strong className="font-medium">Show my pass</strong>.
          </p>
        )}
        <Button
          variant={isOn ? "secondary" : "primary"}
          className={isOn ? "absolute right-2 bottom-2" : "mt-10"}
          onClick={toggle}
        >
          {isOn ? <CameraOff /> : <CameraIcon />}
          <span className={isOn ? "sr-only" : ""}>{isOn ? "Stop" : "Start"} the camera</span>
        </Button>
      </div>
      {problem && <Notice tone="error">{problem}</Notice>}
    </>
  );
}
