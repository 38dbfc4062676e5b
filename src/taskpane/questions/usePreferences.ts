import { useEffect, useEffectEvent } from "react";
import { loadPreferences, type Preferences } from "../preferences";

/** Gives a form what was chosen last time. If that cannot be read, the form keeps its defaults, and running it says why. */
export function usePreferences(apply: (preferences: Preferences) => void): void {
  const onLoaded = useEffectEvent(apply);
  useEffect(() => {
    loadPreferences().then(
      (preferences) => onLoaded(preferences),
      () => undefined,
    );
  }, []);
}
