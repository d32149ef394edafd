package slewsim.internal.observe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;
import slewsim.model.Share;
import slewsim.policy.Antenna;
import slewsim.policy.Command;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;
import slewsim.policy.Slot;
import slewsim.policy.User;

/** What a device works on follows from what its plan says, and from nothing else about the plan. */
class TaskPortionsTest {
    /** Four phones with more tasks than their CPUs alone can finish. */
    private static final String PHONES = """
            frame_s: 0.01
            array: {columns: 2, rows: 1}
            radio: {bandwidth_hz: 2e6}
            device: {mean_power_w: 0.5, max_power_w: 0.2, max_cpu_hz: 1e9, cycles_per_bit: 500}
            workload: {model: poisson, tasks_per_s: 60, task_bits: 4e4, deadline_s: [0.03, 0.1]}
            edge: {cpu_hz: 3e9}
            users: [{count: 4}]
            """;

    private static final String UNDER_DEADLINES = PHONES + "objective: deadlines\nduration_s: 2\n";

    static Stream<String> policies() {
        return BuiltIn.ALL.stream().map(PolicyProvider::name);
    }

    @ParameterizedTest
    @MethodSource("policies")
    void aCommandThatMovesNothingChangesNothing(String name) {
        Random random = new Random(name.hashCode());
        for (String objective : List.of("deadlines", "sum_rate", "proportional_fair")) {
            String yaml = PHONES + "duration_s: 0.15\npolicy: " + name + "\nobjective: " + objective + "\nseed: "
                    + random.nextInt(1000) + "\noffloading: " + (random.nextBoolean() ? "partial" : "binary")
                    + "\nactuator: {speed_deg_s: " + (random.nextBoolean() ? 300 : 30_000) + ", while_moving: "
                    + (random.nextBoolean() ? "mute" : "receive") + "}";
            Run plain = Run.wrapping(policy -> policy, yaml);
            Run repeated = Run.wrapping(policy -> seen -> withIdleCommands(policy.plan(seen), seen), yaml);
            assertThat(plain.get(Metric.TASKS_ARRIVED)).isPositive();
            assertThat(repeated.tasks).as(yaml).isEqualTo(plain.tasks);
            assertThat(repeated.bits()).as(yaml).isEqualTo(plain.bits());
        }
    }

    /** Each command twice, and each antenna that has none to where it is going anyway. */
    private static Plan withIdleCommands(Plan plan, Observation seen) {
        Plan.Builder more = plan.toBuilder();
        plan.commands().forEach(command -> more.command(command.antenna(), command.atS(), command.target()));
        for (int k = 0; k < seen.antennas().size(); k++) {
            if (!plan.commands().stream().map(Command::antenna).toList().contains(k)) {
                more.command(k, 0, seen.antennas().get(k).target());
            }
        }
        return more.build();
    }

    @Test
    void servingAnAllocationIsTheBuiltInPolicy() {
        assertThat(Run.under(allocating(true), UNDER_DEADLINES).tasks)
                .isEqualTo(Run.of(UNDER_DEADLINES, "policy=fixed").tasks);
    }

    @Test
    void slotsCopiedFromAnAllocationFinishNearlyAsManyTasks() {
        double builtIn = Run.of(UNDER_DEADLINES, "policy=fixed").get(Metric.IN_TIME_SHARE);
        assertThat(Run.under(allocating(false), UNDER_DEADLINES).get(Metric.IN_TIME_SHARE))
                .isGreaterThan(builtIn - 0.05);
    }

    /** More tasks come than can be done, so serving the most urgent one would finish few. */
    @ParameterizedTest
    @ValueSource(strings = {"partial", "binary"})
    void slotsOfAPolicysOwnGoToTasksThatCanBeFinished(String mode) {
        String overloaded = UNDER_DEADLINES.replace("tasks_per_s: 60", "tasks_per_s: 120") + "offloading: " + mode;
        Policy equalSlots = seen -> {
            Plan.Builder plan = Plan.builder("equal");
            double slotS = seen.frameS() / seen.users().size();
            for (int m = 0; m < seen.users().size(); m++) {
                User user = seen.users().get(m);
                double gain = user.snrPerWatt(
                        seen.antennas().stream().map(Antenna::target).toList());
                plan.cpu(user.id(), 1e9).slot(new Slot(user.id(), m * slotS, slotS, 0.2, gain));
            }
            return plan.build();
        };
        assertThat(Run.under(equalSlots, overloaded).get(Metric.IN_TIME_SHARE))
                .isGreaterThan(0.8 * Run.of(overloaded, "policy=fixed").get(Metric.IN_TIME_SHARE));
    }

    @Test
    void aShareKeptFromAnEarlierFrameServesTheTasksOfThisOne() {
        List<Plan> first = new ArrayList<>();
        Policy repeating = seen -> {
            if (first.isEmpty()) {
                first.add(allocating(true).plan(seen));
            }
            return first.get(0);
        };
        Run run = Run.under(repeating, """
                objective: deadlines
                offloading: local
                duration_s: 1
                frame_s: 0.01
                workload: {model: periodic, tasks_per_s: 10, offset_s: 0, task_bits: 1e4, deadline_s: 0.05}
                users: [{count: 1}]
                """);
        assertThat(run.get(Metric.TASKS_COMPLETED)).isEqualTo(10);
    }

    private static Policy allocating(boolean serves) {
        return seen -> {
            List<Vector3D> targets =
                    seen.antennas().stream().map(Antenna::target).toList();
            double[] gains = seen.users().stream()
                    .mapToDouble(user -> user.snrPerWatt(targets))
                    .toArray();
            List<Share> shares = seen.solvers().allocate(gains).shares();
            Plan.Builder plan = Plan.builder("mine");
            double startS = 0;
            for (int m = 0; m < gains.length; m++) {
                User user = seen.users().get(m);
                Share share = shares.get(m);
                if (serves) {
                    plan.serve(user, share, startS, gains[m]);
                } else {
                    plan.cpu(user.id(), share.cpuHz())
                            .slot(new Slot(user.id(), startS, share.slotS(), share.powerW(), gains[m]));
                }
                startS += share.slotS();
            }
            return plan.build();
        };
    }
}
