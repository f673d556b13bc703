import type { ChannelUse } from '../../model/replay/replayableRadio';
import { frameAt } from '../../model/replay/transmission';
import { resultCache } from '../../state/browserCache';
import { useRun } from '../../state/useRun';
import type { RunInFocus } from './useFrameRun';

export interface SymbolInFocus extends RunInFocus {
  /** These three are null for an idle symbol. */
  sent: number | null;
  decided: number | null;
  channelUse: ChannelUse | null;
}

/** A worker scores the candidates. Until it answers, the symbol before stays whole, with its own run. */
export function useSymbolInFocus({ run, focus }: RunInFocus): SymbolInFocus | null {
  const { transmission, curve, ebN0Db } = run;
  const index = frameAt(transmission, focus);
  const frame = transmission.frames[index];
  const [sent = null, decided = null] = [frame.sent, frame.decided].map((symbols) =>
    symbols.at(focus - frame.position),
  );
  const key = JSON.stringify([run.settings, ebN0Db, focus, index, sent, decided]);
  const { result, latest, failure } = useRun<SymbolInFocus>(key, async (signal, report) => {
    const channelUse =
      sent === null || decided === null
        ? null
        : await resultCache.pool.ask(
            (worker) => worker.explainSymbol(curve, ebN0Db, [sent, focus, index], decided),
            signal,
          );
    report(() => ({ run, focus, sent, decided, channelUse }));
  });
  if (failure) throw new Error(failure);
  // Another message may leave this symbol as it was, but not the run around it.
  return result ? { ...result, run } : latest;
}
