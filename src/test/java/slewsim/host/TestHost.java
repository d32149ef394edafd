package slewsim.host;

import java.util.function.Supplier;
import slewsim.BaseStation;
import slewsim.RunListener;
import slewsim.SlewScenario;

/** A host simulation, as far as {@link HostContract} needs one. */
interface TestHost extends AutoCloseable {
    /** Adds a station, which is there once the run starts. */
    Supplier<BaseStation> add(SlewScenario scenario, RunListener... listeners);

    double nowS();

    /** Schedules an event of the host's own, during the run. */
    void at(double timeS, Runnable action);

    /** Runs between two times, starting with {@code first}. Its stop is scheduled before any station's event. */
    void run(long fromS, long untilS, Runnable first);

    /** Whether the engine has reported an error, in its own way. */
    boolean failed();

    @Override
    void close();
}
