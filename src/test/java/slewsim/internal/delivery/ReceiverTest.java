package slewsim.internal.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.actuator.Motor;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Track;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.FixedRate;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.antenna.CosinePattern;
import slewsim.internal.radio.antenna.Element;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.fading.Fading;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.radio.propagation.PropagationOptions;
import slewsim.internal.radio.propagation.StochasticPropagation;
import slewsim.internal.sim.Run;
import slewsim.model.Device;

/** The quadrature against a plain sum over many short steps. */
class ReceiverTest {
    private static final int STEPS = 100_000;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Case(
            StationHardware hardware, Motor[] motors, Leg leg, Fading fading, double ricianK, boolean varies)
            implements Transmission.Doppler {
        @Override
        public HeldChannel at(Vector3D userM, double travelledM, double timeS) {
            LinkState state = new LinkState(true, 0, ricianK, new AngularSpread.Direct(), false);
            return varies
                    ? hardware.receiveArray().fadedChannel(userM, Device.DEFAULT, state, fading.alongRoute(travelledM))
                    : hardware.receiveArray().meanChannel(userM, Device.DEFAULT, state, Fade.NONE);
        }

        static Case random(long seed, boolean doppler) {
            Random random = new Random(seed);
            StationHardware hardware = Run.scenario(String.format(
                            Locale.ROOT,
                            "{array: {columns: 2, rows: 1, directivity: %s, max_zenith_deg: 90}, actuator: {speed_deg_s: %d, acceleration_deg_s2: 5000, settle_s: 0.02, mount: %s, while_moving: %s}}",
                            List.of(0, 0.75, 4, 100).get(random.nextInt(4)),
                            100 + random.nextInt(900),
                            random.nextBoolean() ? "pan_tilt" : "great_circle",
                            random.nextBoolean() ? "mute" : "receive"))
                    .hardware();
            Supplier<Vector3D> place = () -> new Vector3D(
                    40 * random.nextDouble() - 20, 40 * random.nextDouble() - 20, 20 * random.nextDouble() - 2);
            Vector3D from = place.get();
            Vector3D to = from.add(doppler ? 0.1 : List.of(0.0, 0.05, 2.0).get(random.nextInt(3)), place.get());
            Motor[] motors = new Motor[2];
            Arrays.setAll(
                    motors,
                    k -> hardware.actuator()
                            .atRest()
                            .commanded(0, hardware.nearestInCap(k == 0 ? from.add(to) : place.get())));
            Fading fading = new Fading(seed, 0.125);
            return new Case(hardware, motors, new Leg(0, 1, from, to), fading, random.nextInt(2), doppler);
        }

        double integrated(DoubleUnaryOperator rate) {
            return received(rate).bits();
        }

        Reception received(DoubleUnaryOperator rate) {
            HeldChannel start = at(leg.fromM(), 0, 0);
            Link link = hardware.receiveArray().link(leg.fromM(), Device.DEFAULT, start);
            Transmission sent = new Transmission(new Track(leg), link, varies ? this : null);
            return new Receiver(hardware.receiveArray())
                    .receive(
                            new Receiver.Stream(new Burst(sent, 1, 0, 0, 1, List.of()), rate, rate, true),
                            Steering.of(motors, hardware.mutesWhileMoving()),
                            Interference.NONE,
                            0,
                            1);
        }

        double summed(DoubleUnaryOperator rate, double untilS) {
            double sum = 0;
            for (int i = 0; i < untilS * STEPS; i++) {
                double timeS = (i + 0.5) / STEPS;
                Vector3D positionM = leg.positionAt(timeS);
                Link faded = hardware.receiveArray()
                        .link(positionM, Device.DEFAULT, at(positionM, timeS * leg.lengthM(), timeS));
                double snr = 0;
                for (int k = 0; k < motors.length; k++) {
                    Vector3D ray = positionM.subtract(hardware.array().positionM(k));
                    double cosine = Directions.dot(motors[k].boresightAt(timeS), ray) / ray.getNorm();
                    if (cosine > 0 && !(hardware.mutesWhileMoving() && timeS < motors[k].readyAtS())) {
                        snr += Math.pow(0.125 / 4 / Math.PI, 2)
                                * Math.pow(Math.max(1, ray.getNorm()), -2.8)
                                * (4 * hardware.directivity() + 2)
                                * Math.pow(cosine, 2 * hardware.directivity())
                                * faded.fadingPower(k)
                                / 1e-13;
                    }
                }
                sum += rate.applyAsDouble(snr) / STEPS;
            }
            return sum;
        }
    }

    @Property(seed = "61", tries = 40)
    void bitsAreGoodToOneInTenThousand(@ForAll long seed, @ForAll boolean doppler, @ForAll boolean weak) {
        Case drawn = Case.random(seed, doppler);
        DoubleUnaryOperator rate = snr -> Math.log1p(snr * (weak ? 1e-6 : 10));
        double summed = drawn.summed(rate, 1);
        assertThat(drawn.integrated(rate)).isCloseTo(summed, within(1e-4 * summed + 1e-12));
    }

    /** Its power swings as it passes from one scatterer to the next, which is faster than its pattern changes. */
    @Test
    void soAreThoseOfABeamThatSweepsThroughScatter() {
        StationHardware hardware = Run.scenario(
                        "{array: {columns: 1, rows: 1, pattern: {model: 3gpp, beamwidth_deg: 20}, max_zenith_deg: 90}, actuator: {speed_deg_s: 60}}")
                .hardware();
        ReceiveArray array = hardware.receiveArray();
        Vector3D userM = new Vector3D(30, 0, 30);
        LinkState state = new LinkState(false, 0, 0, new AngularSpread.Gaussian(0.3, 0.03), false);
        Random random = new Random(64);
        for (int draw = 0; draw < 400; draw++) {
            HeldChannel channel =
                    array.fadedChannel(userM, Device.DEFAULT, state, new Fading(draw, 0.125).alongRoute(0));
            Link link = array.link(userM, Device.DEFAULT, channel);
            Motor motor = hardware.actuator()
                    .restingAlong(Directions.of(-0.3 - 0.5 * random.nextDouble(), 0.8))
                    .commanded(0, Directions.of(random.nextDouble(), 0.8));
            Transmission sent = new Transmission(new Track(Leg.standing(0, userM)), link, null);
            DoubleUnaryOperator rate = snr -> Math.log1p(snr / link.peak(0));
            double endS = motor.stopsAtS();
            double summed = 0;
            for (int i = 0; i < 2000; i++) {
                summed += rate.applyAsDouble(link.snrPerWatt(0, motor.orientationAt((i + 0.5) / 2000 * endS)))
                        * endS
                        / 2000;
            }
            Receiver.Stream stream = new Receiver.Stream(new Burst(sent, 1, 0, 0, endS, List.of()), rate, rate, false);
            Reception received = new Receiver(array)
                    .receive(stream, Steering.of(new Motor[] {motor}, false), Interference.NONE, 0, endS);
            assertThat(received.bits()).as("draw %d", draw).isCloseTo(summed, within(1e-4 * summed));
        }
    }

    /** A sweep takes its link from three instants, which must not smear a wall's shadow over the turn. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 30})
    void soAreThoseOfASweepWhoseUserWalksIntoAShadow(double shadowDb) {
        StationHardware hardware = Run.scenario("{array: {columns: 1, rows: 1}, actuator: {speed_deg_s: 60}}")
                .hardware();
        Propagation wall = new StochasticPropagation(
                "wall",
                (link, sight) -> link.userM().getY() > 0.2 ? 110 + shadowDb : 110,
                new PropagationOptions(
                        PropagationOptions.LineOfSight.ALWAYS,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()),
                0.125,
                Buildings.NONE);
        ReceiveArray array = new ReceiveArray(
                hardware.receiveArray().mounted(), new Element(CosinePattern.lossless(4)), wall, hardware.radio());
        Leg leg = new Leg(0, 1, new Vector3D(40, 0, 25), new Vector3D(40, 0.5, 25));
        HeldChannel channel = array.meanChannel(
                leg.fromM(), Device.DEFAULT, new LinkState(true, 0, 1, new AngularSpread.Direct(), false), Fade.NONE);
        Motor motor = hardware.actuator().atRest().commanded(0, Directions.of(0, 1));
        double summed = 0;
        for (int i = 0; i < 20_000; i++) {
            double timeS = (i + 0.5) / 20_000;
            summed += Math.log1p(array.link(leg.positionAt(timeS), Device.DEFAULT, channel)
                            .snrPerWatt(0, motor.orientationAt(timeS)))
                    / 20_000;
        }

        Transmission sent = new Transmission(new Track(leg), array.link(leg.fromM(), Device.DEFAULT, channel), null);
        Receiver.Stream stream =
                new Receiver.Stream(new Burst(sent, 1, 0, 0, 1, List.of()), Math::log1p, Math::log1p, true);
        Reception received =
                new Receiver(array).receive(stream, Steering.of(new Motor[] {motor}, false), Interference.NONE, 0, 1);

        assertThat(received.bits()).isCloseTo(summed, within(1e-4 * summed));
    }

    @Property(seed = "62", tries = 20)
    void aPlannedRateIsCarriedForTheRightTime(@ForAll long seed, @ForAll boolean doppler) {
        Case drawn = Case.random(seed, doppler);
        FixedRate rate = new FixedRate(1, 1e-9 + 0.7 * drawn.integrated(snr -> snr));
        assertThat(drawn.integrated(rate)).isCloseTo(drawn.summed(rate, 1), within(1e-4));
    }

    /** A task's finishing time is found from such parts. */
    @Property(seed = "63", tries = 12)
    void onePassAnswersForAnyPartOfItsTime(@ForAll long seed, @ForAll boolean planned) {
        Case drawn = Case.random(seed, false);
        DoubleUnaryOperator rate =
                planned ? new FixedRate(1, 1e-9 + 0.7 * drawn.integrated(snr -> snr)) : snr -> Math.log1p(snr);
        Reception whole = drawn.received(rate);

        assertThat(whole.bits(0, 0.37)).isCloseTo(drawn.summed(rate, 0.37), within(1e-4 * whole.bits() + 2e-5));
    }
}
