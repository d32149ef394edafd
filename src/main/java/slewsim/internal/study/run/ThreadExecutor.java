package slewsim.internal.study.run;

import java.util.function.Consumer;

/** Does runs on this machine's threads. */
public record ThreadExecutor(Runner runner, Workers workers) implements RunExecutor {
    @Override
    public void execute(Batch batch, Consumer<RunOutcome> ended) {
        workers.map(batch.runs(), runner::run, ended);
    }
}
