import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { BehaviorSubject, interval, NEVER, switchMap, type Observable } from 'rxjs';

export interface Playback {
  /** Ticks while the demo is playing. */
  ticks: Observable<unknown>;
  isPlaying: boolean;
  /** Plays and pauses. */
  button: ReactNode;
}

/** The clock of a demo. It starts paused for a reader who asks for reduced motion. */
export function usePlayback(period: number): Playback {
  const [playing] = useState(() => new BehaviorSubject(false));
  const [isPlaying, setIsPlaying] = useState(false);
  useEffect(() => setIsPlaying(!matchMedia('(prefers-reduced-motion: reduce)').matches), []);
  useEffect(() => playing.next(isPlaying), [playing, isPlaying]);
  const ticks = useMemo(
    () => playing.pipe(switchMap((is) => (is ? interval(period) : NEVER))),
    [playing, period],
  );
  return {
    ticks,
    isPlaying,
    button: <button onClick={() => setIsPlaying(!isPlaying)}>{isPlaying ? 'Pause' : 'Play'}</button>,
  };
}
