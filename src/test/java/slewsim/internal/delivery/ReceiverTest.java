package slewsim.internal.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Motor;
import slewsim.internal.geometry.Directions;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.FixedRate;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.fading.Fading;
import slewsim.internal.radio.fading.RicianFading;
import slewsim.internal.radio.link.Channel;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.sim.Run;
import slewsim.model.Device;

/** The quadrature against a plain sum over many short steps. */
class ReceiverTest {
    private static final int STEPS = 100_000;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Case(
            StationHardware hardware, Motor[] motors, Leg leg, Fading fading, double ricianK, boolean varies)
            implements Channel {
        @Override
        public LinkState stateAt(Vector3D userM) {
            return new LinkState(true, 0, ricianK, new AngularSpread.Direct(), false);
        }

        @Override
        public Fade at(int antenna, double distanceM, double travelledM, double factor) {
            return fading.at(antenna, distanceM, travelledM, factor);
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
            Fading fading =
                    doppler ? RicianFading.alongRoute(2, 0.125, new Seeds(seed, 0).stream("fading", "u")) : Fading.NONE;
            return new Case(hardware, motors, new Leg(0, 1, from, to), fading, random.nextInt(2), doppler);
        }

        double integrated(DoubleUnaryOperator rate) {
            return hardware.receiver().bits(new Transmission(new Track(leg), Device.DEFAULT, this, rate), motors, 0, 1);
        }

        double summed(DoubleUnaryOperator rate) {
            double sum = 0;
            for (int i = 0; i < STEPS; i++) {
                double timeS = (i + 0.5) / STEPS;
                Vector3D positionM = leg.positionAt(timeS);
                double snr = 0;
                for (int k = 0; k < motors.length; k++) {
                    Vector3D ray = positionM.subtract(hardware.array().positionM(k));
                    double cosine = Directions.dot(motors[k].boresightAt(timeS), ray) / ray.getNorm();
                    if (cosine > 0 && !(hardware.mutesWhileMoving() && timeS < motors[k].readyAtS())) {
                        snr += Math.pow(0.125 / 4 / Math.PI, 2)
                                * Math.pow(Math.max(1, ray.getNorm()), -2.8)
                                * (4 * hardware.directivity() + 2)
                                * Math.pow(cosine, 2 * hardware.directivity())
                                * fading.at(k, ray.getNorm(), timeS * leg.lengthM(), ricianK)
                                        .power()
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
        double summed = drawn.summed(rate);
        assertThat(drawn.integrated(rate)).isCloseTo(summed, within(1e-4 * summed + 1e-12));
    }

    @Property(seed = "62", tries = 20)
    void aPlannedRateIsCarriedForTheRightTime(@ForAll long seed, @ForAll boolean doppler) {
        Case drawn = Case.random(seed, doppler);
        FixedRate rate = new FixedRate(1, 1e-9 + 0.7 * drawn.integrated(snr -> snr));
        assertThat(drawn.integrated(rate)).isCloseTo(drawn.summed(rate), within(1e-4));
    }
}
