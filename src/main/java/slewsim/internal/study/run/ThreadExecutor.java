package slewsim.internal.study.run;

import java.util.function.Consumer;

/** Does runs on this machine's threads. */
public record ThreadExecutor(Runner runner, Workers workers, ExecutionListener listener) implements RunExecutor {
    public ThreadExecutor(Runner runner, Workers workers) {
        this(runner, workers, ExecutionListener.NONE);
    }

    @Override
    public void execute(Batch batch, Consumer<RunOutcome> ended) {
        workers.map(batch.runs(), run -> runner.run(run, listener), ended);
    }
}
