package slewsim.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.BaseStation;
import slewsim.HostClock;
import slewsim.RunListener;
import slewsim.RunResult;
import slewsim.SlewScenario;
import slewsim.model.PlanRefusedException;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

class SsjHostTest extends HostContract {
    @Override
    TestHost host(TimeUnit step) {
        return new Host(step.toNanos(1));
    }

    @Test
    void theHostsClockMayCountInAnotherUnit() {
        SlewScenario scenario =
                SlewScenario.fromYaml("{duration_s: 90, policy: dynamic}").build();
        Simulator simulator = new Simulator();
        simulator.init();
        BaseStation station = scenario.attach(new SsjClock(simulator, TimeUnit.MINUTES));
        simulator.start();

        assertThat(simulator.time()).isEqualTo(1.5);
        assertThat(station.finish().metrics()).isEqualTo(scenario.run().metrics());
    }

    @Test
    void bestFixedSaysThatItWasNotFittedToTheHostsUsers() {
        Simulator simulator = new Simulator();
        simulator.init();
        BaseStation station = SlewScenario.fromYaml("{duration_s: 2, policy: best_fixed, users: []}")
                .build()
                .attach(new SsjClock(simulator, TimeUnit.SECONDS));
        station.join("phone", new Vector3D(30, 5, 20));
        simulator.start();
        RunResult result = station.finish();

        assertThat(result.metric("turned_deg")).isZero();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("not the host's"));
    }

    @ParameterizedTest
    @CsvSource({"3, true", "0, false"})
    void aRunSaysThatTheFutureOfTheHostsUsersWasNotKnown(int futureS, boolean warns) {
        Simulator simulator = new Simulator();
        simulator.init();
        BaseStation station = SlewScenario.fromYaml(
                        "{duration_s: 2, policy: {name: dynamic, predict: true}, users: []}")
                .set("knowledge.future_s", futureS)
                .build()
                .attach(new SsjClock(simulator, TimeUnit.SECONDS));
        station.join("phone", new Vector3D(30, 5, 20));
        simulator.start();

        assertThat(station.finish().warnings().stream().anyMatch(text -> text.contains("knowledge.future_s")))
                .isEqualTo(warns);
    }

    /**
     * Each task is submitted as a frame starts, and takes exactly one frame. Sums of 0.1 are off by a rounding error at
     * once, and by 19 ns after 100,000 steps.
     */
    @ParameterizedTest
    @CsvSource({
        "SECONDS, 0.1, 200",
        "MILLISECONDS, 100, 200",
        "MINUTES, 0.0016666666666666668, 200",
        "SECONDS, 0.1, 100000"
    })
    void aHostThatAddsUpItsDelaysMeetsEveryFramesStart(TimeUnit unit, double step, int frames) {
        Simulator simulator = new Simulator();
        simulator.init();
        SlewScenario scenario =
                SlewScenario.fromYaml("""
                        {frame_s: 0.1, policy: fixed, array: {rows: 1, columns: 1}, users: [], workload: host,
                         radio: {fading: none}, device: {max_power_w: 0, max_cpu_hz: 1e9}}""").set("duration_s", 0.1 * (frames + 2)).build();
        BaseStation station = scenario.attach(new SsjClock(simulator, unit));
        SlewScenario idle = SlewScenario.fromYaml("{duration_s: 5, frame_s: 0.1, users: []}")
                .build();
        idle.attach(new SsjClock(simulator, unit));
        station.join("phone", new Vector3D(30, 5, 20));
        new Event(simulator) {
            private int submitted;

            @Override
            public void actions() {
                station.submit("phone", 1e4, Double.POSITIVE_INFINITY);
                if (++submitted < frames) {
                    schedule(step);
                }
            }
        }.schedule(0);
        simulator.start();

        RunResult result = station.finish();
        assertThat(result.metric("tasks_completed")).isEqualTo(frames);
        assertThat(result.metric("latency_mean_s")).isCloseTo(0.1, within(1e-6));
    }

    /** SSJ has no time step, so this host rounds the stations' events up to one. */
    private static final class Host implements TestHost, HostClock {
        private final Simulator simulator = new Simulator();
        private final SsjClock clock = new SsjClock(simulator);
        private final List<Runnable> attachments = new ArrayList<>();
        private final long stepNanos;
        private boolean failed;

        Host(long stepNanos) {
            this.stepNanos = stepNanos;
            simulator.init();
        }

        @Override
        public long nowNanos() {
            return clock.nowNanos();
        }

        @Override
        public void schedule(long nanos, Runnable action) {
            clock.schedule((nanos + stepNanos - 1) / stepNanos * stepNanos, action);
        }

        @Override
        public Supplier<BaseStation> add(SlewScenario scenario, RunListener... listeners) {
            List<BaseStation> attached = new ArrayList<>();
            attachments.add(() -> attached.add(scenario.attach(this, listeners)));
            return () -> attached.get(0);
        }

        @Override
        public double nowS() {
            return simulator.time();
        }

        @Override
        public void at(double timeS, Runnable action) {
            new Event(simulator) {
                @Override
                public void actions() {
                    action.run();
                }
            }.schedule(timeS - simulator.time());
        }

        @Override
        public void run(long fromS, long untilS, Runnable first) {
            at((double) untilS, simulator::stop);
            at((double) fromS, () -> {
                attachments.forEach(Runnable::run);
                first.run();
            });
            try {
                simulator.start();
            } catch (PlanRefusedException e) {
                failed = true;
            }
        }

        @Override
        public boolean failed() {
            return failed;
        }

        @Override
        public void close() {}
    }
}
