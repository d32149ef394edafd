package slewsim.internal.policies.longrun;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.policy.User;

/**
 * The users at one instant, past or expected, with what each antenna gives them. It values one antenna's boresights
 * while the others stay as they are.
 */
final class Situation {
    /** A gain below this share of what a user has from other antennas changes nothing worth a logarithm. */
    private static final double FAINT = 0.01;

    /** What a user's mean gain at an antenna is multiplied by. */
    @FunctionalInterface
    interface LastingFading {
        LastingFading NONE = (antenna, user) -> 1;

        double of(int antenna, int user);
    }

    private final List<User> users;
    private final LastingFading fading;
    private final double[][] byAntenna;
    private final double[] totals;

    /** A γ that is small beside any that serves a user well: a tenth of one aimed antenna's, and below the noise. */
    private final double[] floors;

    private final RateModel model;

    /** The antenna that is taken out, and the users' terms and shares without it. */
    private int absent;

    private final double[] factors;
    private final double[] terms;
    private final double[] shares;
    private double sumOfTerms;
    private double sumOfShares;
    private double valueWithout;

    /** {@code users} have their mean fading. No antenna gives them anything yet. */
    Situation(List<User> users, int antennas, LastingFading fading, RateModel model) {
        this.users = users;
        this.fading = fading;
        this.model = model;
        this.byAntenna = new double[antennas][users.size()];
        this.floors = users.stream()
                .mapToDouble(user -> FastMath.min(
                        user.snrPerWatt(0, user.aim().get(0)) / 10,
                        1 / FastMath.min(1e3, user.device().maxPowerW())))
                .toArray();
        this.totals = new double[users.size()];
        this.factors = new double[users.size()];
        this.terms = new double[users.size()];
        this.shares = new double[users.size()];
    }

    List<User> users() {
        return users;
    }

    /** What an antenna along a boresight adds to each user's mean γ. */
    double[] gains(int antenna, Vector3D boresight) {
        double[] gains = new double[totals.length];
        for (int m = 0; m < gains.length; m++) {
            gains[m] = users.get(m).snrPerWatt(antenna, boresight);
        }
        return gains;
    }

    /** An antenna is along a boresight for a share of the time. */
    void add(int antenna, Vector3D boresight, double share) {
        double[] gains = gains(antenna, boresight);
        for (int m = 0; m < gains.length; m++) {
            double gain = share * gains[m] * fading.of(antenna, m);
            byAntenna[antenna][m] += gain;
            totals[m] += gain;
        }
    }

    /** Takes out all that an antenna gives, so that {@link #worth} values its boresights. */
    void takeOut(int antenna) {
        absent = antenna;
        sumOfTerms = 0;
        sumOfShares = 0;
        for (int m = 0; m < totals.length; m++) {
            totals[m] = FastMath.max(0, totals[m] - byAntenna[antenna][m]);
            byAntenna[antenna][m] = 0;
            factors[m] = fading.of(antenna, m);
            terms[m] = model.term(m, totals[m]);
            shares[m] = model.airShare(m, totals[m]);
            sumOfTerms += terms[m];
            sumOfShares += shares[m];
        }
        valueWithout = model.value(sumOfTerms, sumOfShares);
    }

    /** What the antenna that was taken out would add to the objective along a boresight. */
    double worth(Vector3D boresight) {
        return worth(gains(absent, boresight));
    }

    /** As {@link #worth(Vector3D)}, from its {@link #gains} or those of an antenna beside it. */
    double worth(double[] gains) {
        double newTerms = sumOfTerms;
        double newShares = sumOfShares;
        for (int m = 0; m < gains.length; m++) {
            double gain = gains[m] * factors[m];
            if (gain > FAINT * (totals[m] + floors[m])) {
                newTerms += model.term(m, totals[m] + gain) - terms[m];
                newShares += model.airShare(m, totals[m] + gain) - shares[m];
            }
        }
        return model.value(newTerms, newShares) - valueWithout;
    }
}
