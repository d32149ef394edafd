package slewsim.internal.solver.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.Radio.RateControl;
import slewsim.internal.radio.fading.Fading.FadingModel;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Combining;
import slewsim.internal.results.Rows;
import slewsim.internal.solver.allocation.Demand;
import slewsim.model.Device;
import slewsim.model.Schedule;
import slewsim.model.Share;

/** Against closed forms, a conic solver and enumeration; see the README beside the cases. */
class GroupSchedulerTest {
    private static final double FULL = Double.POSITIVE_INFINITY;

    /** The bits of a second at 0.2 W and a γ of 1000. */
    private static final double ALONE = 1e7 / 1.1 * Math.log(201) / Math.log(2);

    private static final Device RADIO = device(1, 0.2, 0, 1);
    private static final double SIZE = Math.sqrt(1000);
    private static final List<ChannelVector> ORTHOGONAL = List.of(
            ChannelVector.of(SIZE, 0, 0, 0, 0, 0),
            ChannelVector.of(0, 0, 0, SIZE, 0, 0),
            ChannelVector.of(0, 0, 0, 0, SIZE, 0));

    private static Device device(double energyJ, double maxPowerW, double maxCpuHz, double weight) {
        return new Device(energyJ, 1000, 1e-28, 0.05, 1.1, maxPowerW, maxCpuHz, 0, weight, 2, 1);
    }

    private static GroupProblem problem(Combining combining, int streams, boolean maxMin, List<Demand> users) {
        Radio radio = new Radio(0.125, 1e7, 1e-13, FULL, FadingModel.NONE, RateControl.INSTANT, streams, combining);
        return new GroupProblem(users, radio, 1, 1, maxMin, GroupMargin.NONE);
    }

    private static Schedule schedule(GroupProblem problem, List<ChannelVector> channels) {
        return new GroupScheduler(
                        problem,
                        new GroupChannels.Held(List.of(Vector3D.PLUS_K), channels.toArray(ChannelVector[]::new)))
                .schedule();
    }

    private static List<Demand> waiting(double... backlogBits) {
        return Arrays.stream(backlogBits)
                .mapToObj(bits -> new Demand(RADIO, bits, 0))
                .toList();
    }

    private static double[] inAlones(Schedule schedule) {
        return schedule.allocation().shares().stream()
                .mapToDouble(share -> share.bits() / ALONE)
                .toArray();
    }

    static Collection<List<Map<String, String>>> answers() {
        return Rows.of(Path.of("src/test/resources/cases/groups/answers.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.get("case"), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("answers")
    void reachesTheStoredAnswer(List<Map<String, String>> rows) {
        Map<String, String> first = rows.get(0);
        GroupProblem problem = problem(
                Combining.valueOf(first.get("combining").toUpperCase(Locale.ROOT)),
                Integer.parseInt(first.get("streams")),
                first.get("objective").equals("max_min"),
                rows.stream()
                        .map(row -> new Demand(
                                device(
                                        Rows.number(row, "energy_j"),
                                        Rows.number(row, "max_power_w"),
                                        Rows.number(row, "max_cpu_hz"),
                                        Rows.number(row, "weight")),
                                FULL,
                                0))
                        .toList());
        List<ChannelVector> channels = rows.stream()
                .map(row -> ChannelVector.of(Stream.of(row.get("channel").split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray()))
                .toList();

        boolean exact = first.get("method").equals("conic");
        double value = problem.score(
                        exact
                                ? problem.tdma(channels.stream()
                                        .mapToDouble(ChannelVector::power)
                                        .toArray())
                                : schedule(problem, channels).allocation())
                .value();

        // Enumeration knows only a grid of powers, so it can be beaten.
        assertThat(value / Rows.number(first, "best_bits")).isBetween(exact ? 1 - 1e-5 : 0.98, exact ? 1 + 1e-5 : 1.05);
    }

    @ParameterizedTest
    @EnumSource(names = {"MRC", "ZF", "MMSE", "SIC"})
    void orthogonalUsersCostEachOtherNothing(Combining combining) {
        assertThat(inAlones(schedule(problem(combining, 3, false, waiting(FULL, FULL, FULL)), ORTHOGONAL)))
                .containsExactly(new double[] {1, 1, 1}, within(1e-9));
        assertThat(inAlones(schedule(problem(combining, 2, true, waiting(FULL, FULL, FULL)), ORTHOGONAL)))
                .containsExactly(new double[] {2.0 / 3, 2.0 / 3, 2.0 / 3}, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"MRC", "ZF", "MMSE", "SIC"})
    void identicalUsersShareASlotOnlyUnderCancellation(Combining combining) {
        Schedule schedule = schedule(
                problem(combining, 2, false, waiting(FULL, FULL)), List.of(ORTHOGONAL.get(0), ORTHOGONAL.get(0)));

        assertThat(schedule.allocation().weightedBits() / ALONE)
                .isCloseTo(combining == Combining.SIC ? Math.log(401) / Math.log(201) : 1, within(1e-6));
    }

    @Test
    void aUserWhoseBacklogIsClearedDoesNotHoldTheOthersDown() {
        List<Demand> users = waiting(0.4 * ALONE, FULL, FULL);

        assertThat(inAlones(schedule(problem(Combining.MMSE, 2, true, users), ORTHOGONAL)))
                .containsExactly(new double[] {0.4, 0.8, 0.8}, within(1e-6));
        assertThat(inAlones(schedule(problem(Combining.MRC, 1, true, waiting(0.1 * ALONE, FULL, FULL)), ORTHOGONAL)))
                .containsExactly(new double[] {0.1, 0.45, 0.45}, within(1e-6));
    }

    @Test
    void aUserWithoutALinkIsLeftOutOfTheLeast() {
        List<ChannelVector> channels =
                List.of(ORTHOGONAL.get(0), ChannelVector.of(0, 0, 0, 0, 0, 0), ORTHOGONAL.get(2));

        assertThat(inAlones(schedule(problem(Combining.MRC, 1, true, waiting(FULL, FULL, FULL)), channels)))
                .containsExactly(new double[] {0.5, 0, 0.5}, within(1e-6));
    }

    @Test
    void streamsMeetMinimumsThatTdmaCannotAndGiveUpThoseBeyondReach() {
        Demand owed = new Demand(RADIO.withWeight(0.1), FULL, 0).owed(0.6 * ALONE);
        Demand hopeless = new Demand(RADIO.withWeight(0.1), FULL, 0).owed(2 * ALONE);
        Demand dear = new Demand(RADIO, FULL, 0);
        Demand middling = new Demand(RADIO.withWeight(0.5), FULL, 0);

        Schedule met = schedule(problem(Combining.MMSE, 2, false, List.of(owed, owed, dear)), ORTHOGONAL);
        Schedule missed = schedule(problem(Combining.MMSE, 2, false, List.of(hopeless, middling, dear)), ORTHOGONAL);

        assertThat(met.allocation().feasible()).isTrue();
        assertThat(inAlones(met)).containsExactly(new double[] {0.6, 0.6, 0.8}, within(1e-6));
        assertThat(missed.allocation().feasible()).isFalse();
        assertThat(inAlones(missed)).containsExactly(new double[] {0, 1, 1}, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"MRC", "ZF", "MMSE", "SIC"})
    void everyScheduleKeepsItsBudgetsAndBeatsTdma(Combining combining) {
        Random random = new Random(combining.name().hashCode());
        for (int trial = 0; trial < 40; trial++) {
            int count = trial % 10 == 0 ? 50 : 1 + random.nextInt(9);
            List<ChannelVector> channels = new ArrayList<>();
            List<Demand> users = new ArrayList<>();
            for (int m = 0; m < count; m++) {
                double size = Math.pow(10, 4 * random.nextDouble() - 1);
                channels.add(ChannelVector.of(random.doubles(8, -size, size).toArray()));
                Device device = device(
                        Math.pow(10, 3 * random.nextDouble() - 2),
                        random.nextBoolean() ? 0.2 : FULL,
                        random.nextInt(3) * 1e9,
                        random.nextInt(3));
                double minBits = random.nextInt(4) == 0 ? 5e6 : 0;
                users.add(new Demand(device, random.nextBoolean() ? FULL : random.nextInt(4) * 1e7, 0.1).owed(minBits));
            }
            GroupProblem problem = problem(combining, 1 + random.nextInt(4), random.nextBoolean(), users);

            Schedule schedule = schedule(problem, channels);

            double[] sentBits = new double[count];
            double[] spentJ = new double[count];
            for (Schedule.Group group : schedule.groups()) {
                assertThat(group.members().stream().map(Schedule.Member::user))
                        .doesNotHaveDuplicates()
                        .hasSizeLessThanOrEqualTo(problem.radio().streams());
                for (Schedule.Member member : group.members()) {
                    Device device = problem.device(member.user());
                    sentBits[member.user()] +=
                            group.lengthS() * problem.radio().rateBps(device, member.powerW() * member.sinrPerWatt());
                    spentJ[member.user()] += device.sendingJ(member.powerW(), group.lengthS());
                }
            }
            assertThat(schedule.groups().stream()
                            .mapToDouble(Schedule.Group::lengthS)
                            .sum())
                    .isLessThanOrEqualTo(1 + 1e-10);
            for (int m = 0; m < count; m++) {
                Share share = schedule.allocation().shares().get(m);
                assertThat(spentJ[m] + problem.device(m).computingJ(share.cpuHz(), 1))
                        .isLessThanOrEqualTo(problem.device(m).energyJ() * (1 + 1e-10));
                assertThat(Math.min(users.get(m).backlogBits(), sentBits[m] + share.cpuHz() / 1000))
                        .isCloseTo(share.bits(), within(1e-6 * share.bits() + 1e-3));
            }
            GroupProblem.Score tdma = problem.score(problem.tdma(
                    channels.stream().mapToDouble(ChannelVector::power).toArray()));
            assertThat(tdma.beats(problem.score(schedule.allocation()), 1e-6)).isFalse();
        }
    }

    @Test
    void underCancellationTheRatesAddUpToTheLogDeterminant() {
        Random random = new Random(5);
        for (int trial = 0; trial < 50; trial++) {
            int antennas = 1 + random.nextInt(4);
            double[] powersW = random.doubles(1 + random.nextInt(6), 0.01, 50).toArray();
            ChannelVector[] channels = new ChannelVector[powersW.length];
            FieldMatrix<Complex> covariance =
                    MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), antennas);
            for (int m = 0; m < channels.length; m++) {
                double[] h = random.doubles(2L * antennas, -2, 2).toArray();
                channels[m] = ChannelVector.of(h);
                for (int i = 0; i < antennas * antennas; i++) {
                    int row = i / antennas;
                    int column = i % antennas;
                    covariance.addToEntry(
                            row,
                            column,
                            new Complex(h[2 * row], h[2 * row + 1])
                                    .multiply(new Complex(h[2 * column], -h[2 * column + 1]))
                                    .multiply(powersW[m]));
                }
            }
            GroupSinr sinr = new GroupSinr(Combining.SIC, channels.length, GroupMargin.NONE);

            for (double[] perWatt : List.of(sinr.expected(channels, powersW), sinr.perWatt(channels, powersW))) {
                assertThat(IntStream.range(0, channels.length)
                                .mapToDouble(m -> Math.log1p(powersW[m] * perWatt[m]))
                                .sum())
                        .isCloseTo(
                                Math.log(new FieldLUDecomposition<>(covariance)
                                        .getDeterminant()
                                        .getReal()),
                                withinPercentage(1e-8));
            }
        }
    }
}
