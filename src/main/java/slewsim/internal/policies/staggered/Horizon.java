package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.policy.Antenna;
import slewsim.policy.Hardware;
import slewsim.policy.Observation;
import slewsim.policy.User;

/**
 * What is given while timetables are sought: the users of this frame and the next, and what each antenna can do for
 * them. Times count from this frame's start.
 *
 * <p>After the two frames the antennas are taken to return to the static pointing, and each pays for the time that it
 * is late. Without that, slow motors would wander off for a small gain, and never start a turn that repays itself later.
 */
final class Horizon {
    static final int FRAMES = 2;

    /** Of an equal part of the bits, an antenna that is away alone loses little, and all together lose everything. */
    private static final double MISSED = 0.6;

    private final List<Observation> frames;
    private final List<Vector3D> home;
    private final List<Integer> order;
    private final List<Aims> aims = new ArrayList<>();

    /** By antenna, aim and {@link #column}. */
    private final double[][][] gains;

    private final int users;

    private final double homeBps;

    /**
     * Works out the aims and their gains.
     *
     * @param frames what is expected in each frame
     * @param home the static pointing
     * @param order the users who may be served, in this frame's order
     * @param bitsPerJoule the price of the motors' energy
     */
    Horizon(List<Observation> frames, List<Vector3D> home, List<Integer> order, double bitsPerJoule) {
        Observation seen = frames.get(0);
        List<Antenna> antennas = seen.antennas();
        this.frames = frames;
        this.home = home;
        this.order = order;
        TdmaSchedule free = TdmaSchedule.backToBack(seen, order, TdmaSchedule.aimedGains(seen));
        List<Integer> longestFirst = order.stream()
                .sorted(Comparator.comparingDouble(m -> -free.share(m).slotS()))
                .toList();
        this.users = seen.users().size();
        this.gains = new double[home.size()][][];
        for (int k = 0; k < gains.length; k++) {
            aims.add(new Aims(
                    antennas.get(k),
                    seen.hardware(),
                    home.get(k),
                    bitsPerJoule * seen.turningPowerW(),
                    aimsAt(0, k, longestFirst),
                    aimsAt(1, k, longestFirst)));
            gains[k] = gainsByAim(k);
        }
        this.homeBps = frames.get(FRAMES - 1)
                        .solvers()
                        .allocate(gainsAtHome(FRAMES - 1))
                        .weightedBits()
                / frameS();
    }

    Observation frame(int frame) {
        return frames.get(frame);
    }

    List<Integer> order() {
        return order;
    }

    double frameS() {
        return frames.get(0).frameS();
    }

    double endS() {
        return FRAMES * frameS();
    }

    /** Whether this frame is the run's last. */
    boolean endsRun() {
        Observation seen = frames.get(0);
        return seen.timeS() + 1.5 * seen.frameS() > seen.survey().endS();
    }

    int antennas() {
        return aims.size();
    }

    Aims aims(int antenna) {
        return aims.get(antenna);
    }

    /** What an antenna at an aim adds to γ, by {@link #column}. */
    double[] gainsAt(int antenna, int aim) {
        return gains[antenna][aim];
    }

    /** The place of a user in one frame, among all users of all frames. */
    int column(int frame, int user) {
        return frame * users + user;
    }

    /** Each user's γ in a frame under the static pointing. */
    double[] gainsAtHome(int frame) {
        double[] sums = new double[users];
        for (double[][] byAim : gains) {
            for (int m = 0; m < users; m++) {
                sums[m] += byAim[Aims.HOME][column(frame, m)];
            }
        }
        return sums;
    }

    /** The weighted bits that each second away from home costs an antenna. */
    double homeBps() {
        return MISSED * homeBps / antennas();
    }

    /** The weighted bits that are lost if the antennas set off for home from these boresights at the horizon. */
    double homecomingBits(List<Vector3D> boresights) {
        Hardware hardware = frames.get(0).hardware();
        return IntStream.range(0, antennas())
                .mapToDouble(k -> homeBps() * hardware.turnS(boresights.get(k), home.get(k)))
                .sum();
    }

    private List<Vector3D> aimsAt(int frame, int antenna, List<Integer> guests) {
        List<Vector3D> wanted = new ArrayList<>(guests.size());
        guests.forEach(m -> wanted.add(frames.get(frame).users().get(m).aim().get(antenna)));
        return wanted;
    }

    private double[][] gainsByAim(int antenna) {
        Aims choice = aims.get(antenna);
        double[][] byAim = new double[choice.size()][FRAMES * users];
        for (int f = 0; f < FRAMES; f++) {
            List<User> present = frames.get(f).users();
            for (int m = 0; m < users; m++) {
                double[] gains = present.get(m).snrPerWatt(antenna, choice.boresights());
                for (int aim = 0; aim < gains.length; aim++) {
                    byAim[aim][column(f, m)] = gains[aim];
                }
            }
        }
        return byAim;
    }
}
